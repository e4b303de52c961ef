const prepending =
  (fn) =>
  (...row) =>
    fn('db', ...row);
const swapping = (fn) => (a, b) => fn(b, a);
const dropping = (fn) => (a, b) => fn(b);
const appending =
  (fn) =>
  (...row) =>
    fn(...row, 'db');
const catching =
  (fn) =>
  (...row) => {
    try {
      fn('db', ...row);
    } catch {
      log('caught');
    }
  };
describe('before', () => {
  beforeEach((os) => {});
  // here
  it.each([['ios', 17]])(
    'prepended',
    prepending((db, os) => log('never')),
  );
  it.each([['ios', 17]])(
    'swapped',
    swapping((version, os) => log('never')),
  );
  it.each([['ios', 17]])(
    'dropped',
    dropping((os) => log('never')),
  );
  it.each([['ios']])(
    'caught',
    catching((db, os) => log('never')),
  );
  it.each([['ios', 17]])(
    'appended',
    appending((os, version, db) => log(os, db)),
  );
  it.each([{ os: 'ios' }])(
    'keys',
    prepending((db, row) => log(row.os)),
  );
});
describe('after', () => {
  afterEach((os) => log('never'));
  it.each([['ios', 17]])(
    'swapped',
    swapping((version, os) => log('ran')),
  );
});
describe('args', () => {
  beforeEach(withArgs((testInfo) => void testInfo.args.os));
  it.each([['ios', 17]])(
    'read',
    swapping((version, os) => log('never')),
  );
  it.each([['ios', 17]])(
    'not read',
    swapping((a, b) => log('free')),
  );
});
it.each([['ios', 17]])(
  'no hook',
  swapping((version, os) => log(os)),
);

export const expected = {
  unordered: ['mocha'],
  failures: {
    'before > prepended': '<here>',
    'before > swapped': 'the row has 17 for "os", but the callback received "ios"',
    'before > dropped': 'the row has "ios" for "os", but the callback received 17',
    'before > caught': 'but the callback received "ios"',
    'after > swapped': 'the row has 17 for "os"',
    'args > read': 'the row has 17 for "os"',
  },
  log: ['caught', 'ios db', 'ios', 'ran', 'free', 'ios'],
};
