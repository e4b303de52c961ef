import { extend } from 'each-hooks';

extend({
  name: 'marks',
  fails: ({ args }) => args.engine === 'sqlite' && 'no ICU',
  afterTest: ({ title, status }) => log(title, status),
});
it.each([
  ['sqlite', 'throws'],
  ['sqlite', 'rejects'],
  ['sqlite', 'passes'],
  ['pg', 'throws'],
])('%s %s', (engine, ending) => {
  if (ending === 'throws') throw new Error('unsorted');
  if (ending === 'rejects') return Promise.reject(new Error('unsorted'));
});
for (const engine of ['sqlite']) it(`loop ${engine}`, () => expect(engine).toBe('pg'));

export const expected = {
  everywhere: true,
  failures: {
    'sqlite passes': 'passed, but the extension "marks" expects it to fail: no ICU',
    'pg throws': 'unsorted',
  },
  log: [
    'sqlite throws passed',
    'sqlite rejects passed',
    'sqlite passes failed',
    'pg throws failed',
    'loop sqlite passed',
  ],
};
