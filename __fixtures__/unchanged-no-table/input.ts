import { helper } from './helper';

beforeEach((platform: string) => {});
afterEach(helper);
it('plain', () => {});
