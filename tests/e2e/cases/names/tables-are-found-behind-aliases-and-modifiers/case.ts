import { dbTest } from './base';

const maybe = Date.now() > 0 ? it : it.skip;
const cases = it.each([['stored', 'again']]);
beforeEach((how) => log(how));
maybe.each(['conditional'])('a', (how) => {});
dbTest.each(['local file'])('b', (how) => {});
cases('c', (how, other) => {});
cases('d', (other, how) => {});
it.skip.each(['skipped'])('e', (how) => {});
describe('later', () => cases('f', (how) => {}));

export const expected = { log: ['conditional', 'local file', 'stored', 'again', 'stored'], skipped: ['e'] };
