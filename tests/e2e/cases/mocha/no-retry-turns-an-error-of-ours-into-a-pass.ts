describe('retried', function () {
  this.retries(2);
  let tries = 0;
  it(
    'asks',
    withArgs(async (testInfo) => {
      log('try');
      if (tries++ === 0) await testInfo.get('nobody');
    }),
  );
});

export const expected = { log: ['try'], failures: { 'retried > asks': 'has no name "nobody"' } };
