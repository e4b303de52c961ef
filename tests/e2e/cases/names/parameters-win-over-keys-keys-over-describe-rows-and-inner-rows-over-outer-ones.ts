beforeEach((a, b, c, d) => log(a, b, c, d));
describe.each([{ a: 'outer', b: 'outer', c: 'outer', d: 'outer' }])('outer', () => {
  describe.each([['inner', 'inner', 'inner']])('inner', (a, b, c) => {
    it.each([{ a: 'key', b: 'key', z: 'parameter' }])('row', ({ z: a }) => {});
  });
});

export const expected = { log: ['parameter key inner outer'] };
