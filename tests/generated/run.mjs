// Runs many suites in one start of a real runner, and sorts what happened by suite.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '../support/project.mjs';
import { UNEXPECTED_PASS } from './model/attempt.mjs';
import { collect } from './model/rows.mjs';
import { renderFile } from './render/file.mjs';
import { nodesOf } from './tree.mjs';

const SUITES_PER_FILE = 50;
const PLACE = /\.test\.ts:(\d+):/g;
// Printing the many failures that are meant, and starting a process for each file, would cost more than the tests.
const ARGUMENTS = {
  jest: ['--maxWorkers=1', '--reporters=./results.cjs'],
  vitest: ['--maxWorkers=1', '--reporter=./results.mjs', '--pool=threads', '--no-isolate'],
};
const source = (name) => readFileSync(join(import.meta.dirname, name), 'utf8');
const support = { 'probe.ts': source('probe.mjs'), 'helpers.ts': source('helpers.mjs'), 'events.log': '' };

function chunks(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** A test file costs far more than a test, so suites share one if they agree on what holds for a whole file. */
export function pack(suites) {
  const groups = new Map();
  for (const suite of suites) {
    const { id, isTopLevel, isPlain, runner, retries } = suite;
    const key = isTopLevel ? id : `${isPlain} ${collect(suite).isFocused} ${runner === 'jest' && retries}`;
    groups.set(key, [...(groups.get(key) ?? []), suite]);
  }
  return [...groups.values()].flatMap((group) => chunks(group, SUITES_PER_FILE));
}

const placesIn = (text, lines) => [...text.matchAll(PLACE)].map(([, line]) => lines[line - 1]);

/** The nodes that an error is about, each with its suite; or else the error itself. Jest joins a file's errors. */
function causesOf(error, lines) {
  if (/^(?:Error: )?(?:Failing test passed|Expect test to fail)/.test(error))
    return [{ id: UNEXPECTED_PASS }];
  const ours = error.split(/(?<!\| .*)each-hooks: /).slice(1);
  const thrown = [...error.matchAll(/\b((?:test|extension)\d+)(?: of (suite\w+))? threw/g)];
  const causes = [
    ...ours.map((text) => placesIn(text, lines)[0] ?? { id: text.split('\n')[0] }),
    ...thrown.map(([, id, suite]) => ({ id: `${id} threw`, suite })),
  ];
  return causes.length > 0 ? causes : [{ id: error.trim().split('\n').slice(0, 3).join(' ') }];
}

function resultsOfFile({ group, lines }, { tests, errors, console }) {
  const ids = (causes) => [...new Set(causes.map(({ id }) => id))].sort();
  const fileCauses = errors.flatMap((error) => causesOf(error, lines));
  const warnings = console.map((text) => ({ text, places: placesIn(text, lines) }));
  return group.map(({ id, isTopLevel }) => [
    id,
    {
      events: [],
      fileCauses: ids(fileCauses.filter(({ suite = id }) => suite === id)),
      warnings: warnings
        .filter(({ places }) => (places.at(-1)?.suite ?? id) === id)
        .map(({ text, places }) => ({ text, ids: places.map((place) => place.id) })),
      tests: tests
        .filter(({ title }) => isTopLevel || title.startsWith(`${id} > `))
        .map((test) => ({ ...test, causes: ids(test.errors.flatMap((error) => causesOf(error, lines))) })),
    },
  ]);
}

export const optionsFor = (suites) =>
  suites.flatMap(nodesOf).some(({ type }) => type === 'loop') ? { loops: true } : {};

/**
 * Gives for each suite its `events`, its `warnings`, the runner's own results for its `tests` with the `causes` of each
 * failure, and the `fileCauses`. `plugin: null` leaves the plugin out. `build` is a checkout to use in place of this one.
 */
export async function runSuites(host, suites, { plugin = optionsFor(suites), build } = {}) {
  const files = pack(suites).map((group) => ({
    group,
    name: `${group[0].id}.test.ts`,
    ...renderFile(group, host),
  }));
  const sources = Object.fromEntries(files.map(({ name, code }) => [name, code]));
  // Under Jest, a hook that another build misses takes its parameter for `done`, and waits out the timeout.
  const config = build && host.runner === 'jest' ? { testTimeout: 300 } : {};
  const project = createProject(host, { ...sources, ...support }, { plugin, config });
  if (build) {
    const { files: published } = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
    for (const name of ['package.json', ...published])
      cpSync(join(build, name), join(project.folder, 'node_modules/each-hooks', name), { recursive: true });
  }
  const run = await project.run({ args: ARGUMENTS[host.runner] });
  if (run.errors.length > 0)
    throw new Error(`${host.name} had unhandled errors in ${project.folder}:\n${run.errors.join('\n')}`);

  const results = new Map(files.flatMap((file) => resultsOfFile(file, run.files[file.name])));
  for (const [, id, event] of project.read('events.log').matchAll(/^(\w+) (.*)/gm))
    results.get(id).events.push(event);
  rmSync(project.folder, { recursive: true });
  return suites.map(({ id }) => results.get(id));
}
