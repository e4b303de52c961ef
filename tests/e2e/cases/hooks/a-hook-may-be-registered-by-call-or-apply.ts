function tidy(os) {
  log('after', os);
}
beforeEach.call(null, (os) => log('before', os));
afterEach.apply(undefined, [tidy]);
it.each(['ios'])('row', (os) => {});

export const expected = { log: ['before ios', 'after ios'] };
