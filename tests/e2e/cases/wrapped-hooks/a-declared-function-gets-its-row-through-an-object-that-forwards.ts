const direct = { beforeEach: (fn) => beforeEach(fn) };
const alias = { beforeEach };
const calling = { beforeEach: (fn) => beforeEach(() => fn()) };
function prepare(os) {
  log(os);
}
describe('forwards', () => {
  direct.beforeEach(prepare);
  alias.beforeEach(prepare);
  calling.beforeEach((os) => log('inline', os));
  it.each(['ios'])('row', (os) => {});
});
describe('calls it', () => {
  calling.beforeEach(prepare); // here
  it.each(['ios'])('row', (os) => {});
});

export const expected = {
  log: ['ios', 'ios', 'inline ios'],
  failures: { 'calls it > row': '<here>' },
};
