const kit = { beforeEach: (...args) => beforeEach(...args) };
const kept = [];
const prepare = (fn) => (kept.push(fn), beforeEach(fn));
const declared = (os) => log('declared', os);

kit.beforeEach(declared);
prepare((os) => log('kept', os));
it.each(['ios', 'web'])('row', (os) => kept[0]('by hand'));

export const expected = {
  log: ['ios', 'web'].flatMap((os) => [`declared ${os}`, `kept ${os}`, 'kept by hand']),
};
