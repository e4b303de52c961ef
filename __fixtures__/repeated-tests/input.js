it('runs once', () => {});
describe('runs once', () => it('too', () => {}));

describe.each(rows)('%s', (row) => {
  if (row.ok) it('accepts', () => {});
  else it.skipIf(slow)('rejects ' + 'it', run);
  pick(row)(`parses ${row.text}`, () => {});
  describe('inner', () => test.todo(row.name));
  log('no test', row);
});
function shared() {
  it('in a helper', () => {});
}
describe('a block', () => {
  const check = (name) => it(name, () => {});
});
