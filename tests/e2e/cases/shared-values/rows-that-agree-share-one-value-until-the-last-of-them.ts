extend({
  name: 'browsers',
  resolve: {
    driver: sharedBy(['browser'], async ({ args, onFinished }) => {
      log('open', args);
      onFinished(async () => {
        await sleep(5);
        log('close', args.browser);
      });
      return args.browser;
    }),
    server: sharedBy([], ({ onFinished }) => (onFinished(() => log('close server')), log('open server'))),
  },
});
it.each([
  ['firefox', 1],
  ['webkit', 1],
  ['webkit', 2],
  ['firefox', 2],
  ['edge', 1],
])(
  '%s %s',
  withArgs((browser, page, driver, server) => log(driver, page)),
);
it.skip.each(['firefox'])('skipped', (browser) => {});
it('plain', () => log('plain'));

export const expected = {
  everywhere: true,
  skipped: ['skipped'],
  needs: 'declared order',
  log: [
    'open {"browser":"firefox"}',
    'open server',
    'firefox 1',
    'open {"browser":"webkit"}',
    'webkit 1',
    'webkit 2',
    'close webkit',
    'firefox 2',
    'close firefox',
    'open {"browser":"edge"}',
    'edge 1',
    'close edge',
    'plain',
    'close server',
  ],
};
