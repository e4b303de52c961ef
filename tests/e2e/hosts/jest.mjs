import { jestBabel, jestSwc } from '../../support/hosts.mjs';

export default [{ ...jestBabel, cases: 'all' }, jestSwc];
