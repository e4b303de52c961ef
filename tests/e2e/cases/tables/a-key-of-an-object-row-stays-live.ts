afterEach((id) => log(id));
it.each([{ id: 0 }])('test', (row) => {
  row.id = 1;
});
describe.each([{ id: 0 }])('block', (row) => {
  it('test', () => {
    row.id = 2;
  });
});
describe('prepared', () => {
  beforeEach((row) => {
    row.id = 3;
  });
  it.each([{ id: 0 }])('test', (row) => {});
});

export const expected = { log: ['1', '2', '3'] };
