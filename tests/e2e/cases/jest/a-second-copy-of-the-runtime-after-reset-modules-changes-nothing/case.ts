beforeEach((n) => log('early', n));
jest.resetModules();
require('./late').use(log);
it.each([1, 2])('row', (n) => {
  jest.resetModules();
});

export const expected = {
  everywhere: true,
  needs: 'require',
  log: ['early 1', 'late 1', 'early 2', 'late 2'],
};
