export const reversedTest = {
  each: (rows) => (title, fn) => it.each([...rows].reverse())(title, (n) => fn(n)),
};
