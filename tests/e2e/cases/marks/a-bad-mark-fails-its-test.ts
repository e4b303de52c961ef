import { extend } from 'each-hooks';

extend({
  name: 'marks',
  only: ({ args }) => args.fault === 'throws' && args.missing.key,
  fails: ({ args }) => (args.fault === 'promise' ? Promise.resolve(true) : args.fault !== 'none'),
  timeout: ({ args }) => ({ text: '5', negative: -1 })[args.fault],
});
it.each(['throws', 'promise', 'text', 'negative', 'none'])('%s', (fault) => log(fault));

export const expected = {
  log: ['none'],
  failures: {
    throws: 'undefined',
    promise: '"fails" of the extension "marks" gave a promise',
    text: '"timeout" of the extension "marks" must give a number of milliseconds',
    negative: 'must give a number of milliseconds',
  },
};
