beforeEach((n) => {}); // here
it.each([1])('row', (n) => {});

export const expected = { errors: ['<here>'] };
