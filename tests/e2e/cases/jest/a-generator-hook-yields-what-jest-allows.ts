beforeEach(function* (os) {
  log(
    yield { a: Promise.resolve(1) },
    yield (callback) => callback(null, 2),
    yield [
      (function* () {
        return yield Promise.resolve(os);
      })(),
    ],
  );
});
it.each(['ios'])('%s', (os) => {});

export const expected = { needs: 'generators', log: ['{"a":1} 2 ["ios"]'] };
