import { name } from './real';

beforeEach((n) => log(n, name()));
it.each([1, 2])('row', (n) => {
  vi.resetModules();
});
vi.mock('./real', () => ({ name: () => 'mocked' }));

export const expected = { everywhere: true, needs: 'module mocks', log: ['1 mocked', '2 mocked'] };
