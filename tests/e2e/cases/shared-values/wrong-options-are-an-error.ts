for (const options of [
  5000,
  { scoop: 'worker' },
  { scope: 'run' },
  { timeout: '5s' },
  { timeout: 0 },
  { defaults: ['pg'] },
  { defaults: { engin: 'pg' } },
]) {
  try {
    sharedBy(['engine'], () => {}, options);
  } catch (error) {
    log(error.message.replace('each-hooks: ', ''));
  }
}

extend({
  name: 'scopes',
  resolve: {
    port: sharedBy([], () => 80),
    server: sharedBy([], ({ get }) => get('port'), { scope: 'worker' }),
    late: () => sharedBy([], () => {}, { scope: 'worker' }),
  },
});
it(
  'outlasts what it is built from',
  withArgs((server) => {}),
);
it(
  'is made for one test',
  withArgs((late) => {}),
);

export const expected = {
  log: [
    'the options of sharedBy must be a plain object.',
    'the option "scoop" of sharedBy is not known. The options are "scope", "defaults", "timeout".',
    'the option "scope" of sharedBy must be "file" or "worker".',
    'the option "timeout" of sharedBy must be a number of milliseconds above 0.',
    'the option "timeout" of sharedBy must be a number of milliseconds above 0.',
    'the option "defaults" of sharedBy must be a plain object.',
    'the option "defaults" of sharedBy has "engin", which is not among the names that the value is shared by.',
  ],
  failures: {
    'outlasts what it is built from': '"server" asks for "port", which lasts only for its file.',
    'is made for one test': 'was called while tests were running',
  },
};
