// Counts reads of the runner's own tasks, since time would depend on the machine.
const VALUES = 300;
let open = 0;
let most = 0;
let reads = 0;
extend({
  name: 'accounts',
  resolve: {
    account: sharedBy(['user'], ({ onFinished }) => {
      most = Math.max(most, ++open);
      onFinished(() => open--);
    }),
  },
});

describe('users', function () {
  it.each(Array.from({ length: 2 * VALUES }, (_, index) => index % VALUES))(
    'user %s',
    withArgs((user, account) => {}),
  );
  for (const test of this.tests) Object.defineProperty(test, 'pending', { get: () => (reads++, false) });
});
afterAll(() => log(most, open, reads > 0 && reads < 50 * VALUES));

export const expected = { runner: 'mocha', log: ['300 0 true'] };
