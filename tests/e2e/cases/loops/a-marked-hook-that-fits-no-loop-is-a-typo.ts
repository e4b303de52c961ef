beforeEach(withArgs((platfrom) => log('never'))); // here
for (const platform of ['ios']) it('test', () => {});

export const expected = { runner: ['jest', 'vitest', 'mocha'], errors: ['<here>'] };
