beforeEach(({ größe, 名前: name }) => log(größe, name));
// prettier-ignore
it.each`
  größe | 名前
  ----- | ---- any text
  ${1}  | ${'a'} // and here
  ${2}  | ${'b'}
`('row', () => {});

export const expected = { log: ['1 a', '2 b'] };
