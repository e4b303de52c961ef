import { withArgs } from 'each-hooks';

const start = withArgs((n) => log(n)); // here
it.each([1])('row', (n) => start(n));

export const expected = { failures: { row: '<here>' } };
