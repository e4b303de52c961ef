import { extend, sharedBy, withArgs } from 'each-hooks';

extend({
  name: 'browsers',
  resolve: {
    driver: sharedBy(['browser'], ({ args, onFinished }) => {
      log('launch', args.browser);
      onFinished(() => log('quit', args.browser));
      return args.browser;
    }),
  },
});
it.each(['firefox', 'webkit'])(
  'opens in %s',
  { repeats: 1 },
  withArgs((browser, driver) => log(driver)),
);

export const expected = {
  runner: 'vitest',
  log: [
    'launch firefox',
    'firefox',
    'firefox',
    'quit firefox',
    'launch webkit',
    'webkit',
    'webkit',
    'quit webkit',
  ],
};
