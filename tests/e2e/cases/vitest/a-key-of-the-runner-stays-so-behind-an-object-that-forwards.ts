const forwarding = (register) => (fn) => register((...args) => fn(...args));
const library = { beforeEach: forwarding(beforeEach), afterEach: forwarding(afterEach) };
function before({ task }) {
  log('before', task.name);
}
function after({ task, os }) {
  log('after', os);
}
describe('of the runner', () => {
  library.beforeEach(before);
  it.each(['a'])('test', (task) => log(task));
});
describe('and one of the row', () => {
  library.afterEach(after); // here
  it.each([{ task: 'b', os: 'ios' }])('test', () => {});
});

export const expected = {
  runner: 'vitest',
  log: ['before test', 'a'],
  failures: { 'and one of the row > test': '<here>' },
  warnings: ["both the row's and the runner's"],
};
