// Jest's older runner gives no rows, but a suite without row hooks must not notice the plugin.
import { testSamples } from '../support/samples.mjs';

export function testJasmine(host) {
  const samples = {
    'a hook and a table that both name their done "finish"': {
      'finish.test.js': `beforeEach((finish) => { finish(); });
        it.each([1])('%s', (n, finish) => { finish(); });`,
    },
    'the same after a spread row': {
      'spread.test.js': `afterEach((ready) => { ready(); });
        it.each([[1, 2]])('%s', (a, b, ready) => { expect([a, b]).toEqual([1, 2]); ready(); });`,
    },
  };
  testSamples(host, samples, { config: { testRunner: 'jest-jasmine2' } });
}
