const wrap = (fn) => () => fn();
const kit = { prepare: beforeEach };
kit.prepare(wrap((os) => log(os)));

it.each(['ios', 'web'])('row', (os) => {});

export const expected = { log: ['ios', 'web'] };
