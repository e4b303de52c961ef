import { add, eachTime, flush, last, once } from './kit';

const kit = { once: beforeAll };

once((db) => log('open', db));
kit.once((db) => log('seed', db));
last((db) => log('close', db));
eachTime((db = 'none') => log('optional', db));
add((db) => log('registered later', db));
flush();

describe.each(['pg', 'lite'])('%s', (db) => it('test', () => {}));

export const expected = {
  everywhere: true,
  log: ['pg', 'lite'].flatMap((db) =>
    ['open', 'seed', 'optional', 'registered later', 'close'].map((step) => `${step} ${db}`),
  ),
};
