const later = (fn) =>
  beforeEach((done) => {
    setTimeout(() => (fn(), done()), 1);
  });
const passingDone = (fn) => beforeEach((done) => void fn(done));

later((os) => log('later', os));
passingDone((os, done) => void setTimeout(() => (log('own done', os), done()), 1));
it.each(['ios'])('row', (os) => log('test'));

export const expected = { runner: ['jest', 'mocha'], log: ['later ios', 'own done ios', 'test'] };
