beforeEach((n) => log(n));
it.each([])('empty', (n) => {});
it.each('text')('not an array', (n) => {});
it.each([
  [1],
  [
    {
      toJSON() {
        throw new Error('no JSON');
      },
    },
  ],
])('unformattable %j', (n) => {});
it.each`
  n    | m
  ${1} | ${2} | ${3}
`('ragged', ({ n }) => {});

export const expected = {
  runner: 'jest',
  failures: {
    empty: 'called with an empty Array',
    'not an array': 'must be called with an Array',
    'unformattable %j': 'no JSON',
    ragged: 'Not enough arguments supplied',
  },
};
