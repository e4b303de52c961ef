beforeEach(function* (n) {
  log(yield Promise.resolve(n * 2));
});
it.each([1])('row', (n) => log('test'));

export const expected = { needs: 'generators', log: ['2', 'test'] };
