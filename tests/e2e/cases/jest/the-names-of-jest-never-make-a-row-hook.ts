beforeEach((done) => {
  log(typeof done);
  done();
});
beforeEach((cb) => {
  log(typeof cb);
  cb();
});
beforeEach((callback) => {
  log(typeof callback);
  callback();
});
beforeEach((next) => {
  log(typeof next);
  next();
});
beforeEach((finished) => {
  log(typeof finished);
  finished();
});
it.each([{ done: 1, cb: 2, callback: 3, next: 4 }])('row', () => {});

export const expected = { log: Array(5).fill('function') };
