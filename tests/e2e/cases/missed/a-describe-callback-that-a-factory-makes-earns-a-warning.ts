const declare = (title) => it(title, () => {});
const blockOf = (body) => (db) => body(`on ${db}`);

beforeAll((db) => log(db));
describe.each(['pg'])('in place', (db) => declare('test'));
describe.each(['lite'])('made', blockOf(declare)); // here

export const expected = { log: ['pg'], warnings: ['<here>'] };
