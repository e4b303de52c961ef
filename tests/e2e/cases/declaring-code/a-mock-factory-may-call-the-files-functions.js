import { getPriority } from 'node:os';

jest.mock('node:os', () => mockOs());
function mockOs() {
  const fake = {};
  for (const name of ['getPriority']) fake[name] = jest.fn();
  fake.getPriority.mockImplementation((pid) => pid * 2);
  return fake;
}
const spare = mockOs();

it.each([2])('priority of %i', (pid) => log(getPriority(pid), spare.getPriority(pid)));

export const expected = { runner: 'jest', needs: 'require', log: ['4 4'] };
