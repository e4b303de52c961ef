import { name } from './real';

beforeEach((n) => log(n, name()));
it.each([1])('row', (n) => {});
jest.mock('./real', () => ({ name: () => 'mocked' }));

export const expected = { everywhere: true, needs: 'require', log: ['1 mocked'] };
