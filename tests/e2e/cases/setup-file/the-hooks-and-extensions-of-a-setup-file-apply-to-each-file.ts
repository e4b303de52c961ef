afterAll(() => log(globalThis.seen));
describe.each(['pg'])('chosen', (db) => it.each(['de'])('row', (locale) => {}));

export const expected = { log: ['["pg","de",["row",{"db":"pg","locale":"de"},"passed"]]'] };
