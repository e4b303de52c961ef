import { extend } from 'each-hooks';

extend({
  name: 'marks',
  fails: ({ args }) => args.ending !== 'hangs' && 'known',
  timeout: ({ args }) => args.ending === 'hangs' && 20,
});
it.concurrent.each(['throws', 'passes', 'hangs'])('%s', async (ending) => {
  await (ending === 'hangs' ? new Promise(() => {}) : sleep(1));
  if (ending === 'throws') throw new Error('as expected');
});

export const expected = { needs: 'concurrent', failures: { passes: 'to fail: known', hangs: '20' } };
