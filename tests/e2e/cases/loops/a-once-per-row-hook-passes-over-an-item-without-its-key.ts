import { withArgs } from 'each-hooks';

for (const device of [{ locale: 'de' }, {}]) {
  describe('block', () => {
    beforeAll(withArgs((locale) => log(locale)));
    it('inside', () => log('inside'));
  });
  it.each([1])('beside', () => {});
}

export const expected = { log: ['de', 'inside', 'inside'] };
