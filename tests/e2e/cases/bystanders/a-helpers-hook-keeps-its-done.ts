const later = (job) =>
  beforeEach((done) => {
    setTimeout(() => (log(job('own')), done()), 1);
  });

later((os) => os);
it.each(['ios'])('row', (os) => log('test'));

export const expected = { runner: ['jest', 'mocha'], log: ['own', 'test'] };
