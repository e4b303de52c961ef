extend({
  name: 'db',
  skip: ({ args }) => args.n === 2,
  resolve: { db: sharedBy(['kind'], ({ args, onFinished }) => onFinished(() => log('close', args.kind))) },
});
it.each([
  ['pg', 1],
  ['pg', 2],
  ['lite', 1],
])(
  '%s %s',
  withArgs((kind, n, db) => log(kind)),
);
describe('broken', () => {
  beforeAll(() => {
    throw new Error('no set-up');
  });
  it.each(['lite'])('row', (kind) => {});
});
afterAll(() => log('end'));

export const expected = {
  needs: 'declared order',
  log: ['pg', 'close pg', 'lite', 'close lite', 'end'],
  skipped: { mocha: ['pg 2'], jest: ['pg 2'], vitest: ['pg 2', 'broken > row'] },
  failures: { jest: { 'broken > row': 'no set-up' } },
  errors: { mocha: ['no set-up'], vitest: ['no set-up'] },
};
