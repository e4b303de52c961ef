import { withArgs } from 'each-hooks';

beforeEach((a) => {});
beforeEach(withArgs((a) => {}));
it.each([1])('a', (a) => {});
