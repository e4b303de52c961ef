const dbTest = test.extend({ db: ({}, use) => use('fixture') });
const inject = (fn) => beforeEach(() => log(/\bos\b/.test(String(fn))));
const unseen = (fn) => Reflect.apply(beforeEach, undefined, [fn]);

inject((os) => os);
unseen((os, { db }) => log(os, db));
dbTest.for(['ios'])('row', (os) => {});

export const expected = { runner: 'vitest', everywhere: true, log: ['true', 'ios fixture'] };
