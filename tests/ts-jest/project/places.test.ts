export const rows = [
  (a: number): number => {
    return a + 1;
  },
];

it.each([...rows, (a: number) => a * 3])('%s', (fn) => expect(fn(1)).toBe(0));

describe('block', () => {
  it.each`
    n
    ${1}
  `('template $n', ({ n }) => {
    expect(n).toBe(0);
  });
  for (const n of [1]) it(`loop ${n}`, () => expect(n).toBe(0));
});
