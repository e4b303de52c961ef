// Counts for each form how many suites a build fails: `node tests/generated/survey.mjs <built checkout> [suites]`.
import { resolve } from 'node:path';
import { jestBabel, vitestVite } from '../support/hosts.mjs';
import { differenceFromModel } from './checks.mjs';
import { FORMS } from './generate/forms.mjs';
import { generateSuites } from './generate/suites.mjs';
import { admit } from './model/admit.mjs';
import { runSuites } from './run.mjs';
import { seed } from './settings.mjs';
import { nodesOf } from './tree.mjs';

const [folder, count = '20'] = process.argv.slice(2);
if (!folder || !/^[1-9]\d*$/.test(count)) {
  console.error('Usage: node tests/generated/survey.mjs <built checkout> [suites for each form and runner]');
  process.exit(2);
}

/** Suites that have this form and no other. None, if the runner lacks it. */
function suitesWith(form, { runner }) {
  return generateSuites({ runner, seed, count: count * 5, forms: form ? [form] : [] })
    .map(admit)
    .filter((suite) => !form || nodesOf(suite).some(FORMS[form]))
    .slice(0, Number(count));
}

async function survey(form, host) {
  const suites = suitesWith(form, host);
  if (suites.length === 0) return '-';
  const results = await runSuites(host, suites, { build: resolve(folder) }).catch(() => undefined);
  if (!results?.some(({ tests }) => tests.length > 0)) return 'does not run';
  return `${suites.filter((suite, index) => differenceFromModel(suite, results[index])).length} of ${suites.length}`;
}

console.log(`| Form | ${jestBabel.name} | ${vitestVite.name} |\n| --- | --- | --- |`);
for (const form of [undefined, ...Object.keys(FORMS)])
  console.log(`| ${form ?? 'none'} | ${await survey(form, jestBabel)} | ${await survey(form, vitestVite)} |`);
