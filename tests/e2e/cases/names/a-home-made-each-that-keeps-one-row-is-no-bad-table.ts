const first = {
  each: (rows: unknown[][]) => (title: string, fn: (...row: any[]) => void) =>
    it.each(rows.slice(0, 1))(title, fn),
};
beforeEach((os) => log('before', os));
first.each([['ios'], ['android']])('runs', (os) => log('test', os));

export const expected = { runner: ['jest', 'vitest'], log: ['before ios', 'test ios'] };
