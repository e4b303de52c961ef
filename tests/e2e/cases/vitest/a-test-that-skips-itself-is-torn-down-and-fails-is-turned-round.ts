import { extend, withArgs } from 'each-hooks';

extend({
  name: 'db',
  resolve: { db: ({ onFinished }) => onFinished(({ title, status }) => log('closed', title, status)) },
});
beforeEach(withArgs((db) => {}));
it('skips', (ctx) => ctx.skip());
it.fails('fails', () => {
  throw new Error('expected');
});
it(
  'skips and breaks',
  withArgs((ctx, testInfo) => {
    testInfo.onFinished(() => {
      throw new Error('teardown broke');
    });
    ctx.skip();
  }),
);

export const expected = {
  skipped: ['skips'],
  failures: { 'skips and breaks': 'teardown broke' },
  log: ['closed skips skipped', 'closed fails passed', 'closed skips and breaks failed'],
};
