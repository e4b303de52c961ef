beforeEach(({ context }) => log(context));
beforeEach(({ next }) => log(next));
it('plain', () => {});
it.each([{ context: 'admin', next: 'cart' }])('$context', () => {});

export const expected = { log: ['admin', 'cart'] };
