const seen = [];
const flags = { for: (user) => (name, handler) => seen.push(handler) };
const absent = undefined;
function handler(finish) {}
describe.each(['de'])('%s', (locale) => {
  flags.for('ann')('checkout', handler);
  flags.for(['ann'])('checkout', (finish) => {});
  absent?.each([1])('never', (n) => {});
  beforeEach((locale) => log(locale));
  beforeEach((finish) => {
    log(typeof finish);
    if (!finish.task) finish();
  });
  it('test', () => log(seen[0] === handler));
});

export const expected = { log: ['de', 'function', 'true'] };
