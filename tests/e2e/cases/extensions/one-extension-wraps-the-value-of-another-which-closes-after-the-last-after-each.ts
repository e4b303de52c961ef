import { extend, withArgs } from 'each-hooks';

extend({ name: 'logging', priority: 1, resolve: { driver: async (_, next) => ({ wraps: await next() }) } });
extend({
  name: 'browser',
  resolve: {
    async driver({ args, onFinished }) {
      log('launch', args.browser);
      onFinished(() => log('quit', args.browser));
      return args.browser;
    },
    unused: () => log('never'),
  },
});
let seen;
afterEach(() => log('last afterEach'));
beforeEach((browser, driver) => {
  seen = driver;
});
describe('inner', () => {
  afterEach(
    withArgs(async ({ driver }, testInfo) => log(driver === seen, (await testInfo.get('_driver')) === seen)),
  );
  it.each(['firefox', 'webkit'])(
    'in %s',
    withArgs((browser, driver) => log(driver, driver === seen)),
  );
});

export const expected = {
  log: ['firefox', 'webkit'].flatMap((browser) => [
    `launch ${browser}`,
    `{"wraps":"${browser}"} true`,
    'true true',
    'last afterEach',
    `quit ${browser}`,
  ]),
};
