beforeAll(() => log('file before'));
beforeAll((db) => log('outside before', db));
afterAll((db) => log('outside after', db));
describe.each(['pg', 'lite'])('%s', (db) => {
  beforeAll(() => log('own before'));
  beforeAll((db) => log('inside before', db));
  afterAll(() => log('own after'));
  it.each([1, 2])('row %s', (n) => log('test', n));
});

export const expected = {
  everywhere: true,
  log: [
    'file before',
    ...['pg', 'lite'].flatMap((db) => [
      `outside before ${db}`,
      'own before',
      `inside before ${db}`,
      'test 1',
      'test 2',
      'own after',
      `outside after ${db}`,
    ]),
  ],
};
