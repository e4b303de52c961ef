beforeEach((n, finish = 'no name', spare = 'undefined', testInfo) => log(Object.keys(testInfo.args), finish));
it.each([[1]])('test', (n, finish, spare) => finish());
describe.each([[2]])('block', (n, finish) => it('test', () => {}));

export const expected = { runner: 'jest', log: ['["n","spare"] no name', '["n","finish"] no name'] };
