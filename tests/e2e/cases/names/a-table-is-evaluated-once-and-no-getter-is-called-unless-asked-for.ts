const rows = () => (
  log('table'),
  [
    {
      get asked() {
        log('asked');
        return 1;
      },
      get other() {
        log('other');
      },
    },
  ]
);
beforeEach((asked, testInfo) => log(asked, Object.keys(testInfo.args)));
it.each(rows())('row', () => {});

export const expected = { log: ['table', 'asked', '1 ["asked","other"]'] };
