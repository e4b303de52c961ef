extend({
  name: 'targets',
  skip: ({ args }) => args.db === 'prod',
  resolve: { url: ({ args }) => `${args.db}://` },
});
beforeAll((db) => log('open', db));
afterAll(withArgs((db) => log('close', db)));
for (const db of ['pg', 'prod']) {
  describe(db, () => {
    for (const user of ['ann'])
      it(
        `finds ${user}`,
        withArgs((url, testInfo) => log(url, testInfo.args, testInfo.template)),
      );
  });
}

export const expected = {
  runner: ['jest', 'vitest', 'mocha'],
  skipped: ['prod > finds ann'],
  log: ['open pg', 'pg:// {"db":"pg","user":"ann"} finds ${user}', 'close pg'],
};
