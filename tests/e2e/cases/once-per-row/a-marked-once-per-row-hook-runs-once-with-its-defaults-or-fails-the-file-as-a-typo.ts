import { withArgs } from 'each-hooks';

beforeAll(withArgs((region = 'eu') => log(region)));
beforeAll(withArgs((bd) => log('never'))); // here
describe.each(['pg'])('%s', (db) => it('test', () => {}));

export const expected = { errors: ['<here>'], log: ['eu'] };
