import { withArgs } from 'each-hooks';

export const use = (log) => beforeEach(withArgs((n) => log('late', n)));
