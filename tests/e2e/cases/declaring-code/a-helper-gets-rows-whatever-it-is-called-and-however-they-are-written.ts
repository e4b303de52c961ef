const suite = { prepare: (fn) => beforeEach(fn) };
const rows = JSON.parse('[{ "os": "ios" }]');

suite.prepare((os) => log(os));
it.each(rows)('starts', () => {});

export const expected = { log: ['ios'] };
