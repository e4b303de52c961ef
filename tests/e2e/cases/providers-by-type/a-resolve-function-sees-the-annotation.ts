type Database = string;
extend({
  name: 'types',
  resolve: ({ name, type }) => (name === 'testInfo' ? undefined : () => `${name}: ${type}`),
});
// prettier-ignore
beforeEach(withArgs((plain, optional?: Database, fallback: Map<string,
    number> = new Map(), { key }: { key: 'a  b' | Database } = {}) => log([plain, optional, fallback, key])));
it.each(['ann'])(
  '%s',
  withArgs((user: string, primary: Database) => log(user, primary)),
);

export const expected = {
  everywhere: true,
  log: [
    `["plain: undefined","optional: Database","fallback: Map<string, number>","key: 'a  b' | Database"]`,
    'ann primary: Database',
  ],
};
