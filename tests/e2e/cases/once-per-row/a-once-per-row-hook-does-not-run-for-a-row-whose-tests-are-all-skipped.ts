beforeAll((db) => log(db));
describe.each(['pg', 'lite'])('%s', (db) => (db === 'pg' ? it.skip : it)('test', () => {}));

export const expected = { skipped: ['pg > test'], log: ['lite'] };
