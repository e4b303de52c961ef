const homeMade = (register) => ({ each: (rows) => (title, fn) => register(rows, title, fn) });
const plain = homeMade((rows, title, fn) => rows.forEach((row) => it(title + row, () => fn(row))));
const whole = homeMade((rows, title, fn) => rows.forEach((row) => it(title, () => fn(row))));
const reversed = homeMade((rows, title, fn) =>
  [...rows].reverse().forEach((row) => it(title + row.os, () => fn(row))),
);
const together = homeMade((rows, title, fn) =>
  [...rows].reverse().forEach((row) => it.concurrent(title + row, async () => fn(row))),
);
beforeEach(async (os) => {
  await sleep(1);
});
plain.each(['ios'])('plain ', (os) => log(os));
whole.each([['ios', 17]])('whole', ([os]) => log('never'));
reversed.each([{ os: 'a' }, { os: 'b' }])('reversed ', (row) => log('never'));
together.each(['a', 'b'])('together ', (os) => log('never'));

export const expected = {
  failures: {
    whole: 'the row has "i" for "os", but the callback received "ios"',
    'reversed a': 'the row has "b" for "os", but the callback received "a"',
    'reversed b': 'the row has "a" for "os", but the callback received "b"',
    'together a': 'the callback received "a"',
    'together b': 'the callback received "b"',
  },
  log: ['ios'],
};
