afterAll(() => log(globalThis.seen));
it('chosen', () => {});

export const expected = { log: ['[["chosen",{},"passed"]]'] };
