beforeEach(function (n) {
  this.value = n;
});
afterEach(function () {
  log(this.value);
});
it.each([1, 2])('row', (n) => {});

export const expected = { log: ['1', '2'] };
