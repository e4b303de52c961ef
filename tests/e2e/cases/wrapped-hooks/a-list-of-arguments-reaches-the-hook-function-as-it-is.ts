function* once() {
  yield () => log('from an iterator');
}
const setUp = (...args) => beforeEach(...args);
const router = { beforeEach: (guard) => log('same guard', guard === guards[0]) };
const guards = [(os) => log('never')];

router.beforeEach(...guards);
beforeEach(...once());
beforeEach(...[withArgs((os) => log('marked', os))]);
setUp((os) => log('through a helper', os));
setUp(withArgs((os) => log('marked through a helper', os)));
it.each(['ios'])('row', (os) => {});

export const expected = {
  log: [
    'same guard true',
    'from an iterator',
    'marked ios',
    'through a helper ios',
    'marked through a helper ios',
  ],
};
