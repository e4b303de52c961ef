before('opens', function (db) {
  this.connection = `to ${db}`;
  log(this.test.title);
});
after(
  withArgs(function close(db) {
    log(this.test.title, db);
  }),
);
for (const db of ['pg', 'lite']) {
  context(db, () => {
    beforeEach(
      withArgs(function (size) {
        log(this.test.title, this.currentTest.title, this.connection, size);
      }),
    );
    for (const size of [1]) {
      specify(`holds ${size}`, function () {
        log('test', this.connection);
      });
    }
  });
}

export const expected = {
  everywhere: true,
  log: ['pg', 'lite'].flatMap((db) => [
    '"before all" hook: opens for "holds 1"',
    `"before each" hook for "holds 1" holds 1 to ${db} 1`,
    `test to ${db}`,
    `"after all" hook: close for "holds 1" ${db}`,
  ]),
};
