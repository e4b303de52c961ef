beforeEach((n, testInfo, next, context) => log(n, testInfo, next, context));
it.each([{ n: 1, testInfo: 2, next: 3, context: 4 }])('row', () => {});

export const expected = { log: ['1 2 3 4'] };
