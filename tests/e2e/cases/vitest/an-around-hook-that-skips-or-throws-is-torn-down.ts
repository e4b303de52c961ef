import { aroundEach } from 'vitest';

aroundEach(async (runTest, how, ctx, testInfo) => {
  testInfo.onFinished(({ status, errors }) => log(status, errors.length));
  if (how === 'skips') ctx.skip();
  throw new Error('thrown');
});
it.each(['skips', 'throws'])('%s', (how) => log('never'));

export const expected = {
  needs: 'around hooks',
  skipped: ['skips'],
  failures: { throws: 'thrown' },
  log: ['skipped 0', 'failed 1'],
};
