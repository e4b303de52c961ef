// Declares the tests that hold generated suites to the checks.
import { it } from 'vitest';
import { hosts } from '../support/hosts.mjs';
import { generateSuites } from './generate/suites.mjs';
import { admit } from './model/admit.mjs';
import { renderFile } from './render/file.mjs';
import { runSuites } from './run.mjs';
import { forms, seed, suiteCount } from './settings.mjs';
import { shrink } from './shrink.mjs';

const SUITES_PER_START = 250;
const TOP_LEVEL_INTERVAL = 30;
const TIMEOUT = 3_600_000;

const share = Math.ceil(suiteCount / hosts.length);

/** What each host runs. Every batch has a seed of its own. */
export const batches = Array.from({ length: Math.ceil(share / SUITES_PER_START) }, (_, index) => ({
  number: index + 1,
  count: Math.min(SUITES_PER_START, share - index * SUITES_PER_START),
}));

export function suitesOf(host, { number, count }) {
  const batchSeed = seed * 10_007 + number * hosts.length + hosts.indexOf(host);
  return generateSuites({ runner: host.runner, seed: batchSeed, count, forms }).map((suite, index) => ({
    ...admit(suite),
    isTopLevel: index % TOP_LEVEL_INTERVAL === 0,
  }));
}

/** Throws with the seed and a small suite that fails `check`, if any of `suites` does. */
export async function verify(host, suites, check, run) {
  const differences = await check(host, suites, run);
  const failures = suites
    .map((suite, index) => ({ suite, difference: differences[index] }))
    .filter(({ difference }) => difference);
  if (failures.length === 0) return;
  const { suite, difference } = await shrink(failures, (candidates) => check(host, candidates));
  const chosen = forms ? `EACH_HOOKS_FORMS='${forms}' ` : '';
  throw new Error(
    [
      `${failures.length} of ${suites.length} generated suites fail under ${host.name}. To repeat this run:`,
      `EACH_HOOKS_SEED=${seed} EACH_HOOKS_SUITES=${suiteCount} ${chosen}npm run test:generated\n`,
      renderFile([suite], host).code,
      difference,
    ].join('\n'),
  );
}

/** Runs all of `suites` in one start of the runner, when the results of some are first asked for. */
function runOnce(host, suites) {
  let results;
  return async (_, some) => {
    const all = await (results ??= runSuites(host, suites));
    return some.map((suite) => all[suites.indexOf(suite)]);
  };
}

/** `properties` has by title a `check`, and may have how to `select` its suites from those of the batch. */
export function testBatch(host, batch, properties) {
  let prepared;
  function prepare() {
    const generated = suitesOf(host, batch);
    const selections = Object.entries(properties).map(([title, { select }]) => [
      title,
      select?.(generated) ?? generated,
    ]);
    const all = [...new Set(selections.flatMap(([, suites]) => suites))];
    return { suites: Object.fromEntries(selections), run: runOnce(host, all) };
  }
  for (const [title, { check }] of Object.entries(properties)) {
    it(title, { timeout: TIMEOUT }, () => {
      const { suites, run } = (prepared ??= prepare());
      return verify(host, suites[title], check, run);
    });
  }
}
