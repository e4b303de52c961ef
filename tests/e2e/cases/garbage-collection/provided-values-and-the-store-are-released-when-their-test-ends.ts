import { extend, withArgs } from 'each-hooks';

const references = [];
const tracked = () => {
  const value = {};
  references.push(new WeakRef(value));
  return value;
};
extend({
  name: 'tracked',
  skip: () => false,
  beforeTest: ({ store }) => store.set('key', tracked()),
  resolve: { value: tracked },
});
beforeEach(withArgs((value) => {}));
it.each([1, 2])(
  'row',
  withArgs((n, value) => {}),
);
it.concurrent.each([3])(
  'concurrent',
  withArgs(async (n, value) => {}),
);
afterAll(async () => {
  await sleep(10);
  globalThis.gc();
  log(references.map((reference) => reference.deref() === undefined));
});

export const expected = { log: ['[true,true,true,true,true,true]'] };
