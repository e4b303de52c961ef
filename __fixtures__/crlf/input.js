beforeEach((a,
  b) => {});

it.each`
  a
  ${1}
`(make(
1), ({ a }) => {});
