export const twiceTest = {};
twiceTest['ea' + 'ch'] = (rows) => (title, fn) => {
  for (const row of rows) for (const mode of ['a', 'b']) it(title + mode, () => fn(row));
};
