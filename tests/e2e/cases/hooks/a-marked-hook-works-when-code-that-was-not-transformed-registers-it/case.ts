import { withArgs } from 'each-hooks';
import { register } from './register';

describe.each(['de'])('block', (locale) => {
  register(withArgs((locale, n = 'none') => log(locale, n)));
  it.each([1])('row', (n) => log('test'));
});

export const expected = { log: ['de none', 'de 1', 'test', 'de 1'] };
