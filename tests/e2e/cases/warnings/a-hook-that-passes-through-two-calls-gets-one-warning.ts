const finish = (given) => (typeof given === 'function' && !given.task ? given() : undefined);
const prepare = (fn) => beforeEach(fn); // here
const start = (os) => finish(os);
const stop = (version) => finish(version);
prepare(start);
prepare(stop);

it.each([['ios', 17]])('row', (os, version) => log(start.name));

export const expected = { log: ['start'], warnings: ['<here>', 'takes "version"'] };
