import { withArgs } from 'each-hooks';

beforeEach(withArgs((platfrom) => log('never'))); // here
it.each(['ios'])('row', (platform) => log('test'));

export const expected = {
  errors: ['<here>'],
  log: ['test'],
  check: ({ errors }) => expect(errors[0]).toMatch(/"platfrom" and fits no test.*The nearest is "platform"/),
};
