afterAll((db, prot) => log('never')); // here
describe.each([['pg', 5432]])('%s', (db, port) => it('test', () => {}));

export const expected = { errors: ['The nearest is "port"'] };
