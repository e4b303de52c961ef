const prepare = (fn) => beforeEach(() => fn());

describe('only concurrent tests', () => {
  prepare((os) => log('never')); // here
  prepare(withArgs((os) => log('marked', os)));
  it.concurrent.each(['ios'])('row', async (os) => {});
});
describe('beside a test that shows it to be a row hook', () => {
  prepare((os) => log('bare', os));
  it.each(['web'])('in turn', (os) => {});
  it.concurrent.each(['tv'])('at once', async (os) => {});
});

export const expected = {
  runner: 'jest',
  unordered: true,
  log: ['marked ios', 'bare web'],
  warnings: ['<here>', 'does not run for the concurrent test "at once"'],
};
