beforeEach((locale = 'en') => log('parameter', locale));
beforeEach(({ locale = 'fr' }) => log('key', locale));
afterEach(({ locale } = {}) => log('pattern', locale));
it('plain', () => {});
it.each(['de'])('row', (locale) => {});

export const expected = {
  log: ['parameter en', 'key fr', 'pattern undefined', 'parameter de', 'key de', 'pattern de'],
};
