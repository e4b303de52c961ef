import { withArgs } from 'each-hooks';export function prepareLocale(log) {
  beforeEach(withArgs((locale) => log('marked', locale)));
}
