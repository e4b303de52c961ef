import { withArgs } from 'each-hooks';

describe('rest', () => {
  beforeEach((a, ...others) => {}); // here
  it.each([1])('row', (a) => {});
});
describe('array', () => {
  beforeEach(withArgs(([a]) => {}));
  it.each([1])('row', (a) => {});
});

export const expected = { failures: { 'rest > row': '<here>', 'array > row': 'testInfo.values' } };
