beforeEach((platform) => log('hook', platform));
it('plain', () => log('plain'));
it.each([1])('unrelated', (n) => log('unrelated'));
it.each(['ios'])('related', (platform) => {});

export const expected = { log: ['plain', 'unrelated', 'hook ios'] };
