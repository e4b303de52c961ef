import { extend } from 'each-hooks';

it.each([60_000, undefined])('above %s', (limit) => {});
describe('a block is collected later', () => it.each([60_000])('%s', (limit) => sleep(40), 7));
extend({ name: 'marks', timeout: ({ args }) => args.limit });

export const expected = { runner: 'vitest', failures: { 'above 60000': 'Call extend above the test.' } };
