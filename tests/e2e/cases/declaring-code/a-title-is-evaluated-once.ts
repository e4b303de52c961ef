let count = 0;
const id = { toString: () => `#${++count}` };
const loggers = { for: (name) => (message) => log(name, message) };

it.each([1])(`${id} %i`, (n) => {});
it.each([1])(id + ' %i', (n) => {});
for (const n of [1]) it(`${id} ${n}`, () => {});
loggers.for(count)(`user ${id}`);
it('counts', () => log(count));

export const expected = { log: ['3 user #4', '4'] };
