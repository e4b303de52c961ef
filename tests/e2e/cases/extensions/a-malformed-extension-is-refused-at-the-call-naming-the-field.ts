import { extend } from 'each-hooks';

const refusal = (extension) => {
  try {
    extend(extension);
  } catch (error) {
    return error.message.replace(/\. .*/, '.');
  }
};
const name = 'x';
for (const extension of [
  null,
  {},
  { name, priority: '1' },
  { name, skip: true },
  { name, beforeEach() {} },
  { name, afterTest: 1 },
  { name, resolve: [] },
  { name, resolve: { db: 'value' } },
  { name, extensions: {} },
  { name, beforeTest: () => log('never'), extensions: [undefined] },
])
  log(refusal(extension));
it('late', () => log(refusal({ name })));

export const expected = {
  log: [
    'the argument of extend must be an object.',
    '"name" must be a string that is not empty, in the argument of extend.',
    '"priority" of the extension "x" must be a number.',
    '"skip" of the extension "x" must be a function.',
    '"beforeEach" of the extension "x" is not a known field.',
    '"afterTest" of the extension "x" must be a function.',
    '"resolve" of the extension "x" must be a function or a plain object of providers.',
    '"resolve.db" of the extension "x" must be a function that gives the value.',
    '"extensions" of the extension "x" must be an array of extensions.',
    '"extensions[0]" of the extension "x" must be an object.',
    'extend was called while tests were running.',
  ].map((message) => `each-hooks: ${message}`),
};
