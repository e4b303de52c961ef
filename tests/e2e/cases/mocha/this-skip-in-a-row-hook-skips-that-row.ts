extend({
  name: 'status',
  resolve: { late: () => sleep(1) },
  afterTest: ({ title, status }) => log(title, status),
});
const passingOn = (fn) =>
  function (done) {
    fn.call(this, done);
  };
before(function (db) {
  if (db === 'pg') this.skip();
});
beforeEach(function (way) {
  if (way === 'at once') this.skip();
});
beforeEach(function (way, late, done) {
  if (way === 'with done') this.skip();
  if (way === 'in a callback') setTimeout(() => this.skip(), 1);
  else done();
});
beforeEach(
  passingOn(function (way, done) {
    if (way === 'behind a wrapper') setTimeout(() => this.skip(), 1);
    else done();
  }),
);
for (const way of ['at once', 'with done', 'in a callback', 'behind a wrapper', 'in the test', 'not']) {
  it(way, function () {
    if (way === 'in the test') this.skip();
  });
}
for (const db of ['pg', 'lite']) describe(db, () => it('test', () => {}));

export const expected = {
  skipped: ['at once', 'with done', 'in a callback', 'behind a wrapper', 'in the test', 'pg > test'],
  log: [
    ...['at once', 'with done', 'in a callback', 'behind a wrapper', 'in the test'].map(
      (way) => `${way} skipped`,
    ),
    'not passed',
    'test passed',
  ],
};
