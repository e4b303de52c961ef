// Like Angular's fakeAsync, it lasts only as long as its own call.
let isInside = false;
const briefly =
  (fn) =>
  (...args) => {
    isInside = true;
    const result = fn(...args);
    isInside = false;
    return result;
  };

const slow = (name) => () => sleep(1).then(() => (log('build', name), name));
extend({ name: 'slow', resolve: { a: slow('a'), b: slow('b'), c: slow('c'), d: slow('d') } });
beforeEach(briefly(withArgs((n, a) => log('before', a, isInside))));
afterEach(briefly(withArgs((n, c) => log('after', c, isInside))));

it.each([1])('row', briefly(withArgs((n, b) => log('test', b, isInside))));
it('plain', briefly(withArgs((d) => log('plain', d, isInside))));

export const expected = {
  runner: ['jest', 'mocha'],
  log: [
    'build a',
    'before a true',
    'build b',
    'test b true',
    'build c',
    'after c true',
    'build d',
    'plain d true',
  ],
};
