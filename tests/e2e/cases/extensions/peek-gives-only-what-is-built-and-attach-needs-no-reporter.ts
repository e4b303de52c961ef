const refusal = (call) => {
  try {
    call();
  } catch (error) {
    log(error.message);
  }
};
let first;

extend({
  name: 'browsers',
  resolve: {
    driver: sharedBy(['browser'], ({ args }) => (log('launch', args.browser), args.browser)),
    tab: async ({ get }) => `tab in ${await get('driver')}`,
  },
  afterTest(testInfo) {
    const { title, peek, attach } = (first ??= testInfo) && testInfo;
    log(title, peek('browser') ?? '-', peek('driver') ?? '-', peek('tab') ?? '-', peek('unknown') ?? '-');
    attach('text', 'text');
    attach('bytes', new Uint8Array(1).buffer);
  },
});

it.each([
  ['asks', 'webkit', true],
  ['shares', 'webkit', false],
  ['has none', 'firefox', false],
])(
  '%s',
  withArgs((_, browser, asks, testInfo) => (asks ? testInfo.get('tab').then(() => {}) : undefined)),
);
it(
  'plain',
  withArgs((testInfo) => {
    refusal(() => testInfo.attach('shot', Promise.resolve('')));
    refusal(() => testInfo.attach(new Uint8Array(1)));
    refusal(() => first.attach('late', ''));
  }),
);

export const expected = {
  log: [
    'launch webkit',
    'asks webkit webkit tab in webkit -',
    'shares webkit webkit - -',
    'has none firefox - - -',
    'each-hooks: the attachment "shot" must be a string or bytes. It is a promise: await it.',
    'each-hooks: attach takes a name and then a string or bytes.',
    'each-hooks: "late" cannot be attached to "asks" after its last afterTest.',
    'plain - - - -',
  ],
};
