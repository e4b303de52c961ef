describe.each(makeRows(() => it.each([1])('in a table', (a) => {})))('outer', (outer) => {
  beforeEach((outer, inner) => {});
  const cases = it.each`
    inner
    ${test.each([1])('in a template', (b) => {})}
  `;
  ok && cases('inner', ({ inner }) => {});
  return void test.each((0, rows))('sequence', (0, (c) => {}));
});
it.each([1])?.('an optional call', (a) => {});
it.each()();
void(ok ? it : it.skip).each([1])('straight after a keyword', (a) => {});
