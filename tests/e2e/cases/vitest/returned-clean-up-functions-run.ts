beforeAll((db) => () => log('closed', db));
beforeEach((n) => () => log('cleaned', n));
describe.each(['pg', 'lite'])('%s', (db) => it.each([1])('row', (n) => {}));

export const expected = { log: ['cleaned 1', 'closed pg', 'cleaned 1', 'closed lite'] };
