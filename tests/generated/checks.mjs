// Each check takes a host, suites and a way to `run` them, and gives for each suite how it fails, or `undefined`.
import { normalize, runBabel } from '../support/fixtures.mjs';
import { vitestVite } from '../support/hosts.mjs';
import { hosts as swcHosts, runSwc } from '../swc/hosts.mjs';
import {
  differenceOfEvents,
  differenceOfLifetimes,
  differenceOfLists,
  differenceOfWarnings,
} from './compare.mjs';
import { isOurs } from './model/attempt.mjs';
import { predict } from './model/predict.mjs';
import { collect, testsOf } from './model/rows.mjs';
import { renderFile } from './render/file.mjs';
import { optionsFor, pack, runSuites } from './run.mjs';

// Vitest leaves a test pending, with no result, when it is inside two skipped describes.
const statusOf = ({ status }) => (status === 'pending' ? 'skipped' : status);

/** Beside an error of ours, what the body threw depends on how many attempts ran. */
const outcome = (test) =>
  [statusOf(test), ...(test.causes.some(isOurs) ? test.causes.filter(isOurs) : test.causes)].join(' ');

export function differenceFromModel(suite, happened) {
  const { events, tests, fileCauses, warnings } = happened;
  const expected = predict(suite, happened);
  if (expected.refused.length > 0) {
    const blamed = [...fileCauses, ...tests.flatMap(({ causes }) => causes)];
    const said = expected.refused.filter((id) => blamed.includes(id));
    return differenceOfLists('refused hooks', expected.refused, said) ?? differenceOfLifetimes(events);
  }
  const certain = fileCauses.filter((id) => !expected.possibleTypos.includes(id));
  return (
    differenceOfLists('errors of the file', expected.fileCauses, certain) ??
    differenceOfLifetimes(events) ??
    differenceOfEvents(expected, events) ??
    differenceOfLists('outcomes of the tests', expected.tests.map(outcome), tests.map(outcome)) ??
    differenceOfWarnings(expected.warnings, warnings)
  );
}

export async function followsTheModel(host, suites, run = runSuites) {
  const results = await run(host, suites);
  return suites.map((suite, index) => differenceFromModel(suite, results[index]));
}

function summarizeTest(host, { title, status, location, causes, errors }, task) {
  // Vite maps nothing to the call after a template, so without the plugin Vitest reports some later line.
  const hasLocation = host !== vitestVite || task?.node.table?.shape !== 'template';
  // The stack's other frames are the runner's, and the folder differs between the two runs.
  const places = errors.map((error) => /\w+\.test\.ts:\d+:\d+/.exec(error)?.[0]);
  return JSON.stringify([title, status, hasLocation && location, causes, places]);
}

export async function isUnchangedByThePlugin(host, suites, run = runSuites) {
  const expected = await runSuites(host, suites, { plugin: null });
  const actual = await run(host, suites);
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
      differenceOfLists('events', eventsOf(expected[index]), eventsOf(actual[index])) ??
      differenceOfWarnings(predict(suite).warnings, actual[index].warnings)
    );
  });
}

function differenceOfOutput(host, suites) {
  const file = {
    code: renderFile(suites, host).code,
    filename: 'generated.test.ts',
    options: optionsFor(suites),
  };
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
