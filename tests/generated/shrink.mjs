// fast-check shrinks by trying one candidate at a time, which here would be a runner start for each.
// This tries all the candidates of a round in one start.
import { changesArguments } from './generate/forms.mjs';
import { admit } from './model/admit.mjs';
import { isRunnable, mapNodes, nodesOf } from './tree.mjs';

const MAX_ROUNDS = 15;
const MAX_TOP_LEVEL_CANDIDATES = 12;

const DETAILS = [
  'modifier',
  'pause',
  'cleansUp',
  'skips',
  'via',
  'isFailing',
  'repeats',
  'hasFixture',
  'exit',
];

const sizeOf = (suite) => JSON.stringify(suite).length;
const hasTests = (scope) => !scope.body || (scope.body.some(isRunnable) && scope.body.every(hasTests));

/** What could stand in a node's place. */
function simplerNodes(node) {
  const { body, table, parameters = [], asks = [], rows = [], type } = node;
  const dropOne = (items) => items.map((_, index) => items.toSpliced(index, 1));
  // A loop needs its head, and a marked callback takes its whole row before its names.
  const canShorten = parameters.length > 0 && type !== 'loop' && !node.isMarked;
  const fewerParameters = type === 'hook' ? dropOne(parameters) : canShorten ? [parameters.slice(0, -1)] : [];
  const unwrapped = { ...node, wrappers: undefined, isHomeMade: undefined };
  return [
    [],
    ...(body ? [body] : []),
    ...(table ? [{ ...unwrapped, table: undefined, parameters: [] }] : []),
    ...(node.wrappers && !changesArguments(node) ? [unwrapped] : []),
    ...(rows.length > 1 ? [{ ...node, rows: rows.slice(0, -1) }] : []),
    ...dropOne(asks).map((fewer) => ({ ...node, asks: fewer })),
    // Fewer rows of a table that is not spread could all be arrays, and no longer fit the parameters.
    ...(table?.rows.length > 1
      ? dropOne(table.rows)
          .filter((rows) => rows.every(Array.isArray) === table.rows.every(Array.isArray))
          .map((rows) => ({ ...node, table: { ...table, rows } }))
      : []),
    ...fewerParameters.map((fewer) => ({ ...node, parameters: fewer })),
    ...DETAILS.filter((key) => node[key]).map((key) => ({ ...node, [key]: undefined })),
  ];
}

function simplerSuites(suite) {
  const changed = nodesOf(suite).flatMap((node) =>
    simplerNodes(node).map((simpler) => mapNodes(suite, (each) => (each.id === node.id ? simpler : each))),
  );
  // Large steps, which spare most of the rounds: one hook alone, with all the tests or with one.
  const hooks = nodesOf(suite).filter(({ type }) => type === 'hook');
  const tests = nodesOf(suite).filter(({ type }) => type === 'test');
  const keeping = (...kept) =>
    mapNodes(suite, (node) => {
      if (node.body) return node.body.some(isRunnable) ? node : [];
      return kept.some(({ id }) => id === node.id) || node.sharing ? node : [];
    });
  const alone = hooks.flatMap((hook) => [
    keeping(hook, ...tests),
    ...tests.map((test) => keeping(hook, test)),
  ]);
  return [...changed, ...alone]
    .filter(hasTests)
    .map(admit)
    .filter((candidate) => sizeOf(candidate) < sizeOf(suite))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
}

/** `check` gives for each of some suites how it fails, or `undefined`. Gives the smallest failure found. */
export async function shrink(failures, check) {
  let [smallest] = failures.toSorted((a, b) => sizeOf(a.suite) - sizeOf(b.suite));
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const simpler = simplerSuites(smallest.suite);
    // Nested suites share a file, so they are cheap to try. Few faults need the top level.
    const candidates = [
      ...simpler.map((suite) => ({ ...suite, isTopLevel: false })),
      ...(smallest.suite.isTopLevel ? simpler.slice(-MAX_TOP_LEVEL_CANDIDATES) : []),
    ].map((suite, index) => ({ ...suite, id: `suite${index}` }));
    const differences = candidates.length > 0 ? await check(candidates) : [];
    const index = differences.findIndex(Boolean);
    if (index === -1) break;
    smallest = { suite: candidates[index], difference: differences[index] };
  }
  return smallest;
}
