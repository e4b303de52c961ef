beforeEach((done, n) => {
  setTimeout(() => {
    log('hook', n);
    done(n === 2 ? new Error('told so') : undefined);
  }, 5);
});
it('plain', () => log('plain'));
it.each([1, 2])('row %s', (n) => log('test', n));

export const expected = { failures: { 'row 2': 'told so' }, log: ['plain', 'hook 1', 'test 1', 'hook 2'] };
