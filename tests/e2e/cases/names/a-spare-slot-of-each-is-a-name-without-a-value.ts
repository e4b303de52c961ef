beforeEach((n, spare) => log(n, spare));
it.each([[1]])('test', (n, spare) => {});

export const expected = { runner: 'vitest', log: ['1 undefined'] };
