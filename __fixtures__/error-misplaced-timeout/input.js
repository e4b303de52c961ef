import { withArgs } from 'each-hooks';

beforeEach(withArgs((a) => {}, 100));
