beforeEach((row) => {
  row.prepared = row.n * 10;
});
it.each`
  n
  ${1}
  ${1}
  ${2}
`('row', (row) => log(row));
describe.each`
  locale
  ${'de'}
`('block', (outer) => {
  beforeEach((outer) => {
    outer.seen = true;
  });
  it('test', () => log(outer));
});

export const expected = {
  everywhere: true,
  log: [
    '{"n":1,"prepared":10}',
    '{"n":1,"prepared":10}',
    '{"n":2,"prepared":20}',
    '{"locale":"de","seen":true}',
  ],
};
