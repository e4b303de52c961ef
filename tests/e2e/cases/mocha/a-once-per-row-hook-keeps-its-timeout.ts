describe('outer', function () {
  this.timeout(4321);
  before(function (db) {
    log(db, this.timeout());
  });
  for (const db of ['pg']) {
    describe(db, function () {
      this.timeout(9000);
      it('test', () => {}).timeout(8000);
    });
  }
});

export const expected = { log: ['pg 4321'] };
