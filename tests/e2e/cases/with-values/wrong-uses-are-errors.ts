const { withValues } = extend({ name: 'db', resolve: { users: () => [] } });
const renamed = withValues;

function refusal(mark) {
  try {
    mark();
  } catch (error) {
    log(error.message.replace(/ at \S+/, '').replace(/\. .*/s, '.'));
  }
}
describe('marking', () => {
  try {
    withValues((users) => {});
  } catch (error) {
    log(error.message.replace(/ at \S+/, '').replace(/\. .*/s, '.'));
  }
  refusal(() => renamed(({ users }) => {}));
  refusal(() => renamed('no function'));

  it(
    'misspelt',
    withValues(({ user }) => {}), // here
  );
  it.each([{ size: 1 }])(
    'renamed column',
    withValues(({ length }) => {}),
  );
});

export const expected = {
  log: [
    'each-hooks: the function marked must take one object pattern, as in withValues(({ db }) => {}).',
    'each-hooks: withValues needs the keys that the each-hooks plugin records, and this call was not transformed.',
    'each-hooks: withValues takes a function.',
  ],
  failures: {
    'marking > misspelt': 'asks for "user", which "misspelt" does not have. The names are "users".',
    'marking > renamed column': 'asks for "length", which "renamed column" does not have.',
  },
};
