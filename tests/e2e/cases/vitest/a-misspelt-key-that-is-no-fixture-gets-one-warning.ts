beforeEach(({ platfrom }) => {}); // here
it.each([{ platform: 'ios' }, { platform: 'android' }])('row', () => {});

export const expected = { warnings: ['<here>'] };
