beforeEach(() => {});
beforeEach(function (a, done) {}, 100);
afterAll(async ({ a }) => {});
aroundEach(async (runTest) => {});
aroundEach(async (runTest, a) => {});
test.aroundAll(async (runSuite, { a }) => {});
beforeEach();
beforeEach(...args);
it.each(rows)('a', (a) => {});
