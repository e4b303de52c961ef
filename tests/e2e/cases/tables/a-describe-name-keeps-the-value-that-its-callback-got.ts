const config: any = { nested: {} };
let seen;
beforeEach((locale, zone) => {
  seen = [locale, zone];
});
for (const value of ['de', 'fr']) {
  config.locale = config.nested.zone = value;
  describe.each([config])('block', ({ locale, nested: { zone } }) => {
    config.nested.zone = 'changed';
    it('test', () => log(seen[0] === locale, seen[1] === zone));
  });
}
const prepending =
  (fn) =>
  (...row) =>
    fn('db', ...row);
describe.each([['it', 'CET']])(
  'wrapped',
  prepending((db, locale, zone) => {
    it('test', () => log(seen));
  }),
);

export const expected = { log: ['true true', 'true true', '["it","CET"]'] };
