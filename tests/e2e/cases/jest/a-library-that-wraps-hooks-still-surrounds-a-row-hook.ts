const original = globalThis.beforeEach;
globalThis.beforeEach = (fn) =>
  original(
    fn.length > 0
      ? (done) => {
          log('wrapper');
          fn(done);
        }
      : () => (log('wrapper'), fn()),
  );
beforeEach(async (n) => {
  await sleep(5);
  log('hook', n);
});
it.each([1])('row', (n) => log('test'));

export const expected = { needs: 'globals', log: ['wrapper', 'hook 1', 'test'] };
