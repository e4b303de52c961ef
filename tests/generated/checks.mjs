// Each check takes a host and suites, and gives for each suite how it fails, or `undefined`.
import { normalize, runBabel } from '../support/fixtures.mjs';
import { vitestVite } from '../support/hosts.mjs';
import { hosts as swcHosts, runSwc } from '../swc/hosts.mjs';
import { differenceOfEvents, differenceOfLists } from './compare.mjs';
import { predict } from './model/predict.mjs';
import { collect, testsOf } from './model/rows.mjs';
import { renderFile } from './render.mjs';
import { pack, runSuites } from './run.mjs';

// Vitest leaves a test pending, with no result, when it is inside two skipped describes.
const outcome = ({ status, causes }) => [status === 'pending' ? 'skipped' : status, ...causes].join(' ');

export async function followsTheModel(host, suites) {
  const results = await runSuites(host, suites);
  return results.map(({ events, tests, fileCauses }, index) => {
    const expected = predict(suites[index]);
    if (expected.refused.length > 0) {
      const blamed = [...fileCauses, ...tests.flatMap(({ causes }) => causes)];
      return differenceOfLists(
        'refused hooks',
        expected.refused,
        expected.refused.filter((id) => blamed.includes(id)),
      );
    }
    const certain = fileCauses.filter((id) => !expected.possibleTypos.includes(id));
    return (
      differenceOfLists('errors of the file', expected.typos, certain) ??
      differenceOfEvents(expected, events) ??
      differenceOfLists('outcomes of the tests', expected.tests.map(outcome), tests.map(outcome))
    );
  });
}

function summarizeTest(host, { title, status, location, causes, errors }, task) {
  // Vite maps nothing to the call after a template, so without the plugin Vitest reports some later line.
  const hasLocation = host !== vitestVite || task?.node.table?.shape !== 'template';
  // The stack's other frames are the runner's, and the folder differs between the two runs.
  const places = errors.map((error) => /file\d+\.test\.ts:\d+:\d+/.exec(error)?.[0]);
  return JSON.stringify([title, status, hasLocation && location, causes, places]);
}

export async function isUnchangedByThePlugin(host, suites) {
  const expected = await runSuites(host, suites, { plugin: null });
  const actual = await runSuites(host, suites);
  return suites.map((suite, index) => {
    const tasks = testsOf(collect(suite));
    const summarize = ({ tests, fileCauses }) => [
      ...tests.map((test, at) => summarizeTest(host, test, tasks[at])),
      ...fileCauses,
    ];
    // Concurrent tests interleave by the clock, so two runs agree only on which events there are.
    const isSerial = !tasks.some(({ isConcurrent }) => isConcurrent);
    const eventsOf = ({ events }) => (isSerial ? events : events.toSorted());
    return (
      differenceOfLists('results', summarize(expected[index]), summarize(actual[index])) ??
      differenceOfLists('events', eventsOf(expected[index]), eventsOf(actual[index]))
    );
  });
}

function differenceOfOutput(host, suites) {
  const file = { code: renderFile(suites, host), filename: 'generated.test.ts' };
  const [latest] = swcHosts;
  // Babel's output goes through SWC too, so that only the plugins can differ.
  const expected = normalize(runSwc(latest, { ...file, code: runBabel(file), options: null }).code).split(
    '\n',
  );
  return [false, true]
    .map((runPluginFirst) => normalize(runSwc(latest, file, { runPluginFirst }).code).split('\n'))
    .map((actual) => differenceOfLists('lines from Babel (expected) and SWC (actual)', expected, actual))
    .find(Boolean);
}

export function isTransformedEqually(host, suites) {
  const differences = new Map();
  for (const group of pack(suites)) {
    const together = differenceOfOutput(host, group);
    if (!together) continue;
    for (const suite of group) differences.set(suite, differenceOfOutput(host, [suite]));
    if (!group.some((suite) => differences.get(suite)))
      differences.set(group[0], `Only with the suites that follow it: ${together}`);
  }
  return suites.map((suite) => differences.get(suite));
}
