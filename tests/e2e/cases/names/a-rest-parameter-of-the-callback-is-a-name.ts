beforeEach((head, tail) => log(head, tail));
it.each([[1, 2, 3]])('row', (head, ...tail) => {});

export const expected = { log: ['1 [2,3]'] };
