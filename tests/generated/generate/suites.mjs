import fc from 'fast-check';
import { bindingsOf } from '../patterns.mjs';
import { nodesOf } from '../tree.mjs';
import { generateCallback, generateVia } from './callbacks.mjs';
import { createDice } from './dice.mjs';
import { generateHook, STYLES } from './hooks.mjs';
import { generateLoop } from './loops.mjs';
import { PROVIDED, SHARED } from './names.mjs';
import { generateTable } from './tables.mjs';

const TITLES = ['same', 'same', 'row %#', 'with %s', 'on $os'];
const MAX_DEPTH = 3;

function namesOf({ type, table, rows = table?.rows, parameters, provides = [] }) {
  if (type === 'hook' || !rows) return provides;
  const keys = rows.flatMap((row) => (row?.constructor === Object ? Object.keys(row) : []));
  return [...parameters.flatMap(bindingsOf), ...keys];
}

/** The runners disagree about an `only` inside another, or inside a `skip`. */
const isOnly = (dice, enclosing) =>
  !enclosing.some(({ modifier }) => modifier === 'only' || modifier === 'skip') && dice.uses('only', 45);

function withCall(dice, runner, node, { enclosing, provided }) {
  const likely = [...enclosing.flatMap(namesOf), ...provided];
  return { ...node, ...generateCallback(dice, runner, node, likely), via: generateVia(dice, runner, node) };
}

function generateTest(dice, runner, place) {
  const isInLoop = place.enclosing.at(-1)?.type === 'loop';
  const node = {
    type: 'test',
    id: dice.label('test'),
    title: dice.pick(TITLES),
    modifier: isOnly(dice, place.enclosing)
      ? 'only'
      : dice.chance(30) && dice.pick(['skip', 'concurrent', 'concurrent']),
    form: dice.pick(STYLES),
    outcome: dice.chance(20) ? dice.pick(['fails', 'flaky', 'flaky']) : 'passes',
    pause: dice.chance(20) ? dice.between(1, 3) : 0,
    isFailing: dice.uses('failing', 50),
    repeats: runner === 'vitest' && dice.uses('repeats', 50) ? dice.between(1, 2) : 0,
    hasFixture: runner === 'vitest' && dice.uses('fixtures', 70),
    ...(dice.chance(isInLoop ? 25 : 80) ? generateTable(dice, runner, { isTest: true }) : { parameters: [] }),
  };
  if (node.isFailing && dice.chance(60)) node.outcome = 'fails';
  // With fixtures, Vitest refuses a context that is not destructured.
  if (node.hasFixture && node.table?.method === 'for') node.parameters = node.parameters.slice(0, 1);
  return withCall(dice, runner, node, place);
}

function generateExtension(dice) {
  const id = dice.label('extension');
  // Two providers of a name at one priority are an error, so each extension has a priority of its own.
  const priority = Number(id.replace(/\D/g, '')) * dice.pick([1, -1]);
  const skips = dice.chance(40) && dice.pick([{ index: dice.between(0, 2) }, { name: 'port' }]);
  const provides = [...new Set(dice.times(0, 2, () => dice.pick(PROVIDED)))];
  return { type: 'extension', id, priority, provides, skips };
}

/** The row names that each shared value is kept by. A value has at least those of what it is built from. */
function generateSharing(dice, rowNames) {
  const names = rowNames.filter((name) => !name.startsWith('_'));
  const some = (max) => (names.length > 0 ? dice.times(0, max, () => dice.pick(names)) : []);
  const browser = [...new Set(some(2))];
  const isSessionInBrowser = dice.chance(60);
  const session = [...new Set([...(isSessionInBrowser ? browser : []), ...some(1)])];
  return { browser, session, isSessionInBrowser, failsToStop: dice.chance(10) };
}

function generateDescribe(dice, runner, place) {
  const modifiers = runner === 'vitest' ? ['skip', 'concurrent', 'concurrent'] : ['skip', false, false];
  const node = {
    type: 'describe',
    id: dice.label('describe'),
    title: dice.pick(TITLES),
    modifier: isOnly(dice, place.enclosing) ? 'only' : dice.chance(20) && dice.pick(modifiers),
    ...(dice.chance(70) ? generateTable(dice, runner, { isTest: false }) : { parameters: [] }),
  };
  // Vitest's `describe.for` drops the modifiers before it, and passes no context.
  if (node.table?.method === 'for')
    Object.assign(node, { modifier: false, parameters: node.parameters.slice(0, 1) });
  return withCall(dice, runner, node, place);
}

/** `place` has the `enclosing` nodes, and the names that their extensions have `provided`. */
function generateChildren(dice, runner, place) {
  const depth = place.enclosing.length;
  const inside = (node) => ({ ...place, enclosing: [...place.enclosing, node] });
  return dice.times(1, depth === 0 ? 3 : 2, () => {
    if (depth < MAX_DEPTH && dice.uses('loops', 50 - depth * 15)) {
      const loop = generateLoop(dice, runner);
      return { ...loop, body: generateChildren(dice, runner, inside(loop)) };
    }
    if (depth >= MAX_DEPTH || !dice.chance(45 - depth * 8)) return generateTest(dice, runner, place);
    const describe = generateDescribe(dice, runner, place);
    return { ...describe, body: generateBody(dice, runner, inside(describe)) };
  });
}

function generateBody(dice, runner, { enclosing, provided: outer }) {
  const isRoot = enclosing.length === 0;
  const extension = dice.chance(15) && generateExtension(dice);
  const shares = !outer.includes(SHARED[0]) && dice.uses('shared values', 65);
  const provided = [...outer, ...(extension ? extension.provides : []), ...(shares ? SHARED : [])];
  const body = generateChildren(dice, runner, { enclosing, provided });
  const insert = (node) => body.splice(dice.between(0, body.length), 0, node);

  const around = [...enclosing, ...nodesOf({ body })];
  // Names from a single test's table more often fit together than names from all over the scope.
  const namesNearOneTest = () => {
    const one = dice.pick(around.filter(({ type }) => type === 'test'));
    return around.filter((node) => node.type !== 'test' || node === one).flatMap(namesOf);
  };
  if (extension) insert(extension);
  if (shares) {
    const sharing = generateSharing(
      dice,
      namesNearOneTest().filter((name) => !provided.includes(name)),
    );
    insert({ type: 'extension', id: dice.label('extension'), priority: 0, provides: SHARED, sharing });
  }
  const perRow = around.filter(({ type }) => type === 'describe' || type === 'loop').flatMap(namesOf);
  dice.times(isRoot ? 2 : 0, isRoot ? 5 : 2, () => {
    const wantsShared = provided.includes(SHARED[0]) && dice.chance(50);
    const perTest = wantsShared ? SHARED : [...namesNearOneTest(), ...(extension ? extension.provides : [])];
    const hook = generateHook(dice, runner, { perTest, perRow });
    // Only a row name makes a bare hook a row hook.
    insert(
      wantsShared && hook.via !== 'router' && hook.wrappers?.[0] !== 'inject'
        ? { ...hook, isMarked: true }
        : hook,
    );
  });
  return body;
}

/** The same seed gives the same suites, and a larger count only adds to them. Without `forms`, each draws its own. */
export function generateSuites({ runner, seed, count, forms }) {
  const arbitrary = fc.gen().map((draw) => {
    const dice = createDice(draw, forms);
    return {
      runner,
      retries: dice.chance(50) ? 1 : 0,
      keepsRefusal: dice.chance(15),
      body: generateBody(dice, runner, { enclosing: [], provided: [] }),
    };
  });
  return fc
    .sample(arbitrary, { seed, numRuns: count, unbiased: true })
    .map((suite, index) => ({ ...suite, id: `suite${index}` }));
}
