import { extend } from 'each-hooks';

extend({ name: 'all', skip: () => true });
beforeAll(() => log('never'));
it.concurrent.each([1])('row', async (n) => log('never'));

export const expected = { runner: ['jest', 'vitest'], skipped: ['row'] };
