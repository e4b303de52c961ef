import { inSet, render, withDefault } from './helpers';

const wrap = (fn) => () => fn({});
const keyed = wrap(({ key }) => {});
const optional = wrap((spare = 1) => {});
const mount = wrap(({ props }) => {});

beforeEach(withDefault); // here
beforeEach(...inSet);
beforeEach(optional);
beforeEach(keyed);
// Set-up helpers: one can do without, and the file calls the other.
beforeEach(render);
beforeEach(mount);

it.each([{ first: 1, member: 2, spare: 3, key: 4, props: 5 }])('row', () => mount());

export const expected = {
  warnings: ['<here>', 'takes "member"', 'takes "spare"', 'takes "key"'],
};
