import { withArgs } from 'each-hooks';

afterEach(withArgs(({ platfrom }) => log('never'))); // here
it.each(['ios'])('row', (platform) => {});
it.skip('skipped', () => {});

export const expected = { errors: ['<here>'], skipped: ['skipped'] };
