const check = (value) => value;
for (const user of []) check(user);
[].forEach((user) => check(user));

beforeEach(withArgs((user) => {})); // here
it('plain', () => {});

export const expected = { errors: ['<here>'] };
