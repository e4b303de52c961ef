import { extend, withArgs } from 'each-hooks';

extend({ name: 'fallback', priority: -1, resolve: { locale: () => 'fallback' } });
beforeEach(withArgs((locale) => log(locale)));
it('plain', () => {});
describe('configured', () => {
  extend({ name: 'configured', resolve: { locale: () => 'configured' } });
  it('plain', () => {});
  it.each(['row'])('row', (locale) => {});
});

export const expected = { log: ['fallback', 'configured', 'row'] };
