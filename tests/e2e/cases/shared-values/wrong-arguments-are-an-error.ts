sharedBy('browser', () => {}); // here
it('test', () => {});

export const expected = { errors: ['sharedBy takes an array of row names and a function'] };
