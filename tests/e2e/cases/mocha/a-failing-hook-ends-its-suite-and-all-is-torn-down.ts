describe('slow', function () {
  this.timeout(300);
  extend({
    name: 'values',
    resolve: {
      browser: sharedBy([], ({ onFinished }) => onFinished(() => log('quit'))),
      page: ({ onFinished }) => onFinished(({ errors }) => log('close', errors.length)),
    },
  });
  beforeEach((os, browser, page) => new Promise(() => {}));
  for (const os of ['ios', 'web']) it(os, () => log('never'));
});
describe('next', () => it('test', () => log('test')));

export const expected = {
  failures: { 'slow > ios': 'Timeout of 300ms' },
  log: ['close 1', 'quit', 'test'],
};
