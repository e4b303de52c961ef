const note = (_, key) => void log('read', String(key));
const strict = new Proxy({}, { get: note, has: note, getOwnPropertyDescriptor: note });
const kept = [];
const keep = (fn) => kept.push(fn);
const eachTime = (fn) => beforeEach(() => log(fn(strict, 'in a hook')));
const once = (fn) => beforeAll(() => log(fn(strict, 'once')));
const injecting = (fn) => () => log(fn(strict, 'by a wrapper'));

keep((system, user) => user);
const made = ((fn) => fn)((system, user) => user);
once((system, user) => user);
eachTime((system, user) => user);
beforeEach(injecting((system, user) => user));
[strict].forEach((system) => keep(() => system));

it.each(['ann'])('greets %s', (user) => log(kept[0](strict, user), made(strict, user)));

export const expected = { log: ['once', 'in a hook', 'by a wrapper', 'ann ann'] };
