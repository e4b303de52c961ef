// Runs many suites in one start of a real runner, and sorts what happened by suite.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '../support/project.mjs';
import { renderFile } from './render.mjs';

const SUITES_PER_FILE = 50;
const probe = readFileSync(join(import.meta.dirname, 'probe.mjs'), 'utf8');

export function chunks(items, size) {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** A test file costs far more than a test, so suites share files unless they use the top level. */
export function pack(suites) {
  const nested = suites.filter(({ isTopLevel }) => !isTopLevel);
  const needsOwnFile = ({ runner, retries }) => runner === 'jest' && retries > 0;
  return [
    ...suites.filter(({ isTopLevel }) => isTopLevel).map((suite) => [suite]),
    ...chunks(nested.filter(needsOwnFile), SUITES_PER_FILE),
    ...chunks(
      nested.filter((suite) => !needsOwnFile(suite)),
      SUITES_PER_FILE,
    ),
  ];
}

/** The hook or test that an error is about, and its suite; or else the error itself. */
function causesOf(error, lines) {
  const places = [...error.matchAll(/each-hooks: .*?\.test\.ts:(\d+):/g)];
  if (places.length === 0) return [{ id: /\b(test\d+) threw/.exec(error)?.[1] ?? error.split('\n')[0] }];
  return places.map(([message, line]) => ({
    id: /\bhook\d+/.exec(lines[line - 1])?.[0] ?? message,
    suite: /'(suite\w+)'/.exec(lines.slice(0, line).findLast((text) => text.includes('probeFor(')))?.[1],
  }));
}

/**
 * Gives for each suite its `events`, the runner's own results for its `tests` with the `causes` of each failure, and
 * the `fileCauses`. `plugin: null` leaves the plugin out.
 */
export async function runSuites(host, suites, { plugin = {} } = {}) {
  const files = pack(suites).map((group, index) => ({
    group,
    name: `file${index}.test.ts`,
    code: renderFile(group, host),
  }));
  const sources = Object.fromEntries(files.map(({ name, code }) => [name, code]));
  const project = createProject(host, { ...sources, 'probe.ts': probe, 'events.log': '' }, { plugin });
  const run = await project.run({ args: ['--maxWorkers=1'] });
  if (run.errors.length > 0)
    throw new Error(`${host.name} had unhandled errors in ${project.folder}:\n${run.errors.join('\n')}`);

  const results = new Map();
  for (const { group, name, code } of files) {
    const lines = code.split('\n');
    const { tests, errors } = run.files[name];
    const fileCauses = errors.flatMap((error) => causesOf(error, lines));
    const ids = (causes) => [...new Set(causes.map(({ id }) => id))].sort();
    for (const { id, isTopLevel } of group) {
      results.set(id, {
        events: [],
        fileCauses: ids(fileCauses.filter(({ suite = id }) => suite === id)),
        tests: tests
          .filter(({ title }) => isTopLevel || title.startsWith(`${id} > `))
          .map((test) => ({ ...test, causes: ids(test.errors.flatMap((error) => causesOf(error, lines))) })),
      });
    }
  }
  for (const [, id, event] of project.read('events.log').matchAll(/^(\w+) (.*)/gm))
    results.get(id).events.push(event);
  rmSync(project.folder, { recursive: true });
  return suites.map(({ id }) => results.get(id));
}
