beforeEach((a, testInfo) => log(testInfo.args, testInfo.values));
it.for([[1, 2]])('test', ([a, b], { task }) => {});
describe.for([[3, 4]])('block', (a) => it('test', () => {}));
it.skipIf(false).for(new Set([5]))('set', (a, context) => {});
it.for`
  a
  ${6}
`('template', ({ a }, { expect }) => {});

export const expected = {
  runner: 'vitest',
  log: ['{"a":1,"b":2} [[1,2]]', '{"a":[3,4]} []', '{"a":5} [5]', '{"a":6} [{"a":6}]'],
};
