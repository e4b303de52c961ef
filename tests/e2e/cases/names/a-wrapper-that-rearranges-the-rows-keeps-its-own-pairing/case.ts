import { reversedTest } from './wrapper';

beforeEach((n) => log('hook', n));
reversedTest.each([1, 2])('row %s', (n) => log('test', n));

export const expected = { log: ['hook 2', 'test 2', 'hook 1', 'test 1'] };
