export default [
  {
    name: 'once-per-row hooks run inside and outside the table, the outside ones around the others',
    code: `
      beforeAll(() => log('file before'));
      beforeAll((db) => log('outside before', db));
      afterAll((db) => log('outside after', db));
      describe.each(['pg', 'lite'])('%s', (db) => {
        beforeAll(() => log('own before'));
        beforeAll((db) => log('inside before', db));
        afterAll(() => log('own after'));
        it.each([1, 2])('row %s', (n) => log('test', n));
      });`,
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
  },
  {
    name: 'once-per-row hooks from several scopes nest',
    code: `
      beforeAll((db) => log('file before'));
      afterAll((db) => log('file after'));
      describe('group', () => {
        beforeAll(({ db }) => log('group before'));
        afterAll(({ db }) => log('group after'));
        describe.each([{ db: 'pg' }])('row', () => it('test', () => {}));
      });`,
    log: ['file before', 'group before', 'group after', 'file after'],
  },
  {
    name: 'a once-per-row hook runs at the table that completes its names',
    code: `
      beforeAll((db) => log(db));
      beforeAll(withArgs((db, locale) => log(db, locale)));
      describe.each(['pg', 'lite'])('%s', (db) => {
        describe.each(['de', 'fr'])('%s', (locale) => it('test', () => {}));
      });
      describe.each([1])('unrelated', (n) => it('test', () => {}));`,
    log: ['pg', 'pg de', 'pg fr', 'lite', 'lite de', 'lite fr'],
  },
  {
    name: 'a once-per-row hook does not run for a row whose tests are all skipped',
    code: `
      beforeAll((db) => log(db));
      describe.each(['pg', 'lite'])('%s', (db) => (db === 'pg' ? it.skip : it)('test', () => {}));`,
    skipped: ['pg > test'],
    log: ['lite'],
  },
  {
    name: 'a once-per-row hook that fails spares the other rows',
    code: `
      beforeAll((db) => { if (db === 'pg') throw new Error('no server'); });
      afterAll((db) => log('after', db));
      describe.each(['pg', 'lite'])('%s', (db) => it('test', () => log('test', db)));`,
    failures: { jest: { 'pg > test': 'no server' } },
    errors: { vitest: ['no server'] },
    skipped: { vitest: ['pg > test'] },
    log: ['after pg', 'test lite', 'after lite'],
  },
  {
    name: 'a describe row with only some of the names is an error',
    code: `
      afterAll((db, prot) => log('never')); // here
      describe.each([['pg', 5432]])('%s', (db, port) => it('test', () => {}));`,
    errors: ['The nearest is "port"'],
  },
  {
    name: 'a once-per-row hook with the names of a test table is an error',
    code: `
      beforeAll((platform) => log('never')); // here
      it.each(['ios'])('row', (platform) => log('never'));`,
    failures: { jest: { row: 'Use beforeEach to run for each test, or describe.each' } },
    errors: { vitest: ['Use beforeEach to run for each test, or describe.each'] },
    skipped: { vitest: ['row'] },
  },
  {
    name: 'a once-per-row hook cannot have testInfo',
    code: `
      afterAll(withArgs((db, testInfo) => log('never')));
      describe.each(['pg'])('%s', (db) => it('test', () => {}));`,
    errors: ['"testInfo", which belongs to one test. Use afterEach.'],
  },
  {
    name: 'a marked once-per-row hook runs once with its defaults, or fails the file as a typo',
    code: `
      beforeAll(withArgs((region = 'eu') => log(region)));
      beforeAll(withArgs((bd) => log('never'))); // here
      describe.each(['pg'])('%s', (db) => it('test', () => {}));`,
    errors: ['<here>'],
    log: ['eu'],
  },
];
