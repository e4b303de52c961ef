const check = (value) => value;
const seeds = [];
// Jest and Mocha pass `done` where Vitest passes an object.
const finish = (name, given) => (log(name), given.task ? undefined : given());

for (const user of ['ann', 'bob']) check(user);
[{ locale: 'de' }].forEach((item) => seeds.push(item));
for (const zone of ['CET']) if (seeds.length > 9) it(zone, () => {});

beforeEach((user) => finish('a seeding loop', user));
beforeEach((locale) => finish('a callback', locale));
beforeEach((zone) => finish('a condition', zone));
it('runs every hook', () => {});

export const expected = { log: ['a seeding loop', 'a callback', 'a condition'] };
