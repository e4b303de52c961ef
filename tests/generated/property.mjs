// Declares the tests that hold generated suites to a check.
import { describe, it } from 'vitest';
import { hosts } from '../support/hosts.mjs';
import { generateSuites } from './generate/suites.mjs';
import { admit } from './model/admit.mjs';
import { renderFile } from './render.mjs';
import { seed, suiteCount } from './settings.mjs';
import { shrink } from './shrink.mjs';

const SUITES_PER_START = 250;
const TOP_LEVEL_INTERVAL = 30;
const TIMEOUT = 900_000;

const share = Math.ceil(suiteCount / hosts.length);

/** What each host runs. Every batch has a seed of its own. */
const batches = Array.from({ length: Math.ceil(share / SUITES_PER_START) }, (_, index) => ({
  number: index + 1,
  count: Math.min(SUITES_PER_START, share - index * SUITES_PER_START),
}));

export function suitesOf(host, { number, count }) {
  const batchSeed = seed * 10_007 + number * hosts.length + hosts.indexOf(host);
  return generateSuites({ runner: host.runner, seed: batchSeed, count }).map((suite, index) => ({
    ...admit(suite),
    isTopLevel: index % TOP_LEVEL_INTERVAL === 0,
  }));
}

/** Throws with the seed and a small suite that fails `check`, if any of `suites` does. */
export async function verify(host, suites, check) {
  const differences = await check(host, suites);
  const failures = suites
    .map((suite, index) => ({ suite, difference: differences[index] }))
    .filter(({ difference }) => difference);
  if (failures.length === 0) return;
  const { suite, difference } = await shrink(failures, (candidates) => check(host, candidates));
  throw new Error(
    [
      `${failures.length} of ${suites.length} generated suites fail under ${host.name}. To repeat this run:`,
      `EACH_HOOKS_SEED=${seed} EACH_HOOKS_SUITES=${suiteCount} npm run test:generated\n`,
      renderFile([suite], host),
      difference,
    ].join('\n'),
  );
}

/** `prepare` makes a generated suite into what the check needs. */
export function testGeneratedSuites(check, prepare = (suite) => suite) {
  describe.for(hosts)('$name', (host) => {
    it.for(batches)(`seed ${seed}, batch $number: $count suites`, { timeout: TIMEOUT }, (batch) =>
      verify(host, suitesOf(host, batch).map(prepare), check),
    );
  });
}
