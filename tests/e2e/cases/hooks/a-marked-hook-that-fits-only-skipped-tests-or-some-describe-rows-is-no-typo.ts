import { withArgs } from 'each-hooks';

beforeEach(withArgs((platform) => log('never')));
it.skip.each(['ios'])('row', (platform) => {});
describe.each([{ db: 'pg' }, {}])('block %#', () => {
  beforeEach(withArgs((db) => log(db)));
  it('test', () => {});
});

export const expected = { skipped: ['row'], log: ['pg'] };
