const waiting = (fn) => (done) => {
  fn();
  setTimeout(done, 1);
};
const honouring = (fn) =>
  fn.length > 0
    ? (done) => {
        fn((error) => (log('finished'), done(error)));
      }
    : () => fn();
const passing =
  (fn) =>
  (...args) =>
    fn(...args);
beforeEach(waiting(withArgs((os) => log('waiting', os))));
beforeEach(
  honouring(async (os) => {
    await sleep(1);
    log('honouring', os);
  }),
);
beforeEach(
  passing((os, done) => {
    setTimeout(() => (log('own done', os), done()), 1);
  }),
);
it.each(['ios'])('%s', (os) => log('test'));

export const expected = {
  runner: 'jest',
  log: ['waiting ios', 'honouring ios', 'finished', 'own done ios', 'test'],
};
