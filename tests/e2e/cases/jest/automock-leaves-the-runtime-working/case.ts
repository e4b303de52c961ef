import { withArgs } from 'each-hooks';
import { name } from './real';

jest.enableAutomock();
beforeEach(withArgs((n) => log(n, name())));
it.each([1])('row', (n) => {});

export const expected = { needs: 'require', log: ['1 undefined'] };
