import { withArgs } from 'each-hooks';

beforeEach(withArgs((platfrom) => log('never'))); // here
it.skip.each(['ios'])('row', (platform) => {});

export const expected = { errors: ['<here>'], skipped: ['row'] };
