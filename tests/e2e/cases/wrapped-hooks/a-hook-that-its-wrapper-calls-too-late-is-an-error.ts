let kept;
const keeping = (fn) => () => {
  kept = fn;
};
beforeEach(keeping((os) => log('never'))); // here
it.each(['ios'])('row', (os) => kept());

export const expected = { failures: { row: '<here>' } };
