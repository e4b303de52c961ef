it.each([1, 2])('row', (n) => log(n));

export const expected = { log: ['1', '2'] };
