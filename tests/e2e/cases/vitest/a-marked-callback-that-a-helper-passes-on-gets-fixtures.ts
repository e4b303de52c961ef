const dbTest = test.extend({ db: async ({}, use) => use('db') });
const check = (fn) => dbTest('plain', fn);

describe.each(['ios'])('on %s', (os) => {
  check(withArgs((os, { db }) => log(os, db)));
});

export const expected = { log: ['ios db'] };
