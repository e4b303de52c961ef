beforeEach((a, { b, ...others }) => log(a, b, others));
describe.each([4])('block', (d) => it.each([[1, 2, 3]])('row', (a, b, _c) => {}));

export const expected = { needs: 'object rest', log: ['1 2 {"d":4,"c":3}'] };
