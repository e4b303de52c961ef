import { createKit, rows } from './kit';

const suite = createKit();
const context = createKit();
const kit = { each: createKit().prepare };

suite.prepare((os) => log('suite', os));
context.prepare((os) => log('context', os));
kit.each((os) => log('each', os));
it.each(rows)('starts', () => {});

export const expected = { log: ['suite ios', 'context ios', 'each ios'] };
