const hooks = { beforeEach: (fn) => beforeEach(() => fn()) };
const register = (fn) => beforeEach(() => fn());
const opaque = { beforeEach: (fn) => register(fn) };
function prepare(os) {
  log(os);
}
describe('forwards', () => {
  hooks.beforeEach(prepare);
  opaque.beforeEach((os) => log('inline', os));
  it.each(['ios'])('row', (os) => {});
});
describe('opaque', () => {
  opaque.beforeEach(prepare); // here
  it.each(['ios'])('row', (os) => {});
});

export const expected = {
  needs: 'methods as written',
  log: ['ios', 'inline ios'],
  failures: { 'opaque > row': '<here>' },
};
