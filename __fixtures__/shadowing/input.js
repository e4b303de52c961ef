import { withArgs } from 'each-hooks';

const run = (outer) => {};

function local(it, beforeEach, withArgs) {
  it.each([1])('a parameter', (a) => {});
  beforeEach((a) => {});
  withArgs(1);
}
{
  const test = { each: () => () => {} };
  const run = (inner) => {};
  test.each([1])('an object', run);
  it.each([1])('the inner function', run);
}
it.each([1])('the outer function', run);
