it.each([1])('before', (n) => {});
jest.resetModules();
describe('later', () => {
  jest.enableAutomock();
  const { extend } = require('each-hooks');
  extend({ name: 'answers', resolve: { answer: () => 42 } });
  beforeEach((n, answer) => log(n, answer));
  it.each([2])('row', (n) => {});
});

export const expected = { needs: 'require', everywhere: true, log: ['2 42'] };
