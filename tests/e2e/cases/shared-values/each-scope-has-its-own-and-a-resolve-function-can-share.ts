let builds = 0;
const extension = {
  name: 'db',
  resolve: ({ name }) =>
    name === 'db' && sharedBy([], ({ onFinished }) => (onFinished(() => log('close')), ++builds)),
};
describe.each([1, 2])('block %s', (block) => {
  extend(extension);
  it.each([1, 2])(
    'row %s',
    withArgs((n, db) => log(db)),
  );
});

export const expected = { log: ['1', '1', 'close', '2', '2', 'close'] };
