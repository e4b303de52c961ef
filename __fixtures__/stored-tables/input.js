const cases = it.each(rows);
const template = it.each`
  a
  ${1}
`;
const unused = it.each(rows);

cases('first', (a, b) => {});
cases('second', ({ c }) => {});
template('third', ({ a }) => {});
(ok ? cases : it.skip.each(rows))('either', ({ a }) => {});
