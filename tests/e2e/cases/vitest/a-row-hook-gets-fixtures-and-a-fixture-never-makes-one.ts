const dbTest = test.extend({
  db: async ({}, use) => {
    log('open');
    await use('fixture');
    log('close');
  },
  age: 40,
  unused: async ({}, use) => {
    log('never');
    await use(0);
  },
});
describe('both', () => {
  beforeEach((n, { db }) => log(n, db));
  beforeEach((n) => log('positional', n));
  dbTest.for([1])('row', (n) => {});
});
describe('fixture only', () => {
  beforeEach(({ db }) => log(db));
  beforeEach(({ age }) => log(age));
  dbTest.for([{ db: 'row', page: 1 }])('row', () => {});
});

export const expected = {
  everywhere: true,
  warnings: ["both the row's and the runner's"],
  log: ['open', '1 fixture', 'positional 1', 'close', 'open', 'fixture', '40', 'close'],
};
