it.each`
  a    | b
  ${1} | ${2}
`('destructured', ({ a }) => {});

describe.for`
  a
  ${1}
`('whole row', (row) => {});

it.each(strings, 1, 2)('as a compiler leaves it', ({ a }) => {});
it.each(...args)('spread', ({ a }) => {});
