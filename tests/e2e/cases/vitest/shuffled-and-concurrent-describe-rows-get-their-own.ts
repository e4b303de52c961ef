beforeAll(async (db) => {
  await sleep(db.length);
  log('all', db);
});
beforeEach((db, n, ctx) => log(db, n, ctx.task.suite.name, ctx.task.name));
describe.shuffle.each(['a'])('%s', (db) => it.each([1, 2, 3])('%s', (n) => {}));
describe.concurrent.each(['bbbb', 'c'])('%s', async (db) => {
  await sleep(1);
  it.each([1])('%s', (n) => {});
});

export const expected = {
  unordered: true,
  log: ['all a', 'a 1 a 1', 'a 2 a 2', 'a 3 a 3', 'all bbbb', 'bbbb 1 bbbb 1', 'all c', 'c 1 c 1'],
};
