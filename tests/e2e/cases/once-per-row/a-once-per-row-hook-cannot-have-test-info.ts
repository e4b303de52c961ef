import { withArgs } from 'each-hooks';

afterAll(withArgs((db, testInfo) => log('never')));
describe.each(['pg'])('%s', (db) => it('test', () => {}));

export const expected = { errors: ['"testInfo", which belongs to one test. Use afterEach.'] };
