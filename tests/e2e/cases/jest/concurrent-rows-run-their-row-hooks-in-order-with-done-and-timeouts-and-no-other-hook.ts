const steps = { ok: [], hook: [], test: [] };
beforeEach(() => log('never'));
beforeEach((how, done) => {
  steps[how].push('outer');
  if (how !== 'hook') done();
}, 200);
afterEach((how) => log(how, steps[how]));
describe('inner', () => {
  beforeEach((how) => {
    steps[how].push('inner');
  });
  afterEach((how) => {
    steps[how].push('after');
  });
  it.concurrent.each(['ok', 'hook', 'test'])(
    '%s',
    async (how) => {
      steps[how].push('test');
      if (how === 'test') await new Promise(() => {});
    },
    300,
  );
});

export const expected = {
  unordered: true,
  failures: { 'inner > hook': '200 ms for a hook', 'inner > test': '300 ms for a test' },
  log: [
    'ok ["outer","inner","test","after"]',
    'hook ["outer","after"]',
    'test ["outer","inner","test","after"]',
  ],
};
