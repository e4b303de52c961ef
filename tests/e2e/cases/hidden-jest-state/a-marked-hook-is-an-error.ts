import { withArgs } from 'each-hooks';

beforeEach(withArgs((n) => {}));
it.each([1])('row', (n) => {});

export const expected = { failures: { row: 'needs one of the supported runners' } };
