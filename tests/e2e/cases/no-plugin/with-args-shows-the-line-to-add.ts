import { withArgs } from 'each-hooks';

beforeEach(withArgs((n) => {})); // here
it('test', () => {});

export const expected = {
  errors: { jest: ["plugins: ['each-hooks/babel-plugin']"], vitest: ['plugins: [eachHooks()]'] },
};
