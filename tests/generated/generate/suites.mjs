import fc from 'fast-check';
import { bindingsOf } from '../patterns.mjs';
import { nodesOf } from '../tree.mjs';
import { createDice } from './dice.mjs';
import { FORMS, generateHook } from './hooks.mjs';
import { PROVIDED } from './names.mjs';
import { generateTable } from './tables.mjs';

const TITLES = ['same', 'same', 'row %#', 'with %s', 'on $os'];
const MAX_DEPTH = 3;

function namesOf({ table, parameters, provides = [] }) {
  if (!table) return provides;
  const keys = table.rows.flatMap((row) => (row?.constructor === Object ? Object.keys(row) : []));
  return [...parameters.flatMap(bindingsOf), ...keys];
}

function generateTest(dice, runner) {
  return {
    type: 'test',
    id: dice.label('test'),
    title: dice.pick(TITLES),
    modifier: dice.chance(30) && dice.pick(['skip', 'concurrent', 'concurrent']),
    form: dice.pick(FORMS),
    outcome: dice.chance(20) ? dice.pick(['fails', 'flaky', 'flaky']) : 'passes',
    pause: dice.chance(20) ? dice.between(1, 3) : 0,
    ...(dice.chance(80) ? generateTable(dice, runner, { isTest: true }) : { parameters: [] }),
  };
}

function generateExtension(dice) {
  const id = dice.label('extension');
  // Two providers of a name at one priority are an error, so each extension has a priority of its own.
  const priority = Number(id.replace(/\D/g, '')) * dice.pick([1, -1]);
  const skips = dice.chance(40) && dice.pick([{ index: dice.between(0, 2) }, { name: 'port' }]);
  const provides = [...new Set(dice.times(0, 2, () => dice.pick(PROVIDED)))];
  return { type: 'extension', id, priority, provides, skips };
}

function generateDescribe(dice, runner, enclosing) {
  const node = {
    type: 'describe',
    id: dice.label('describe'),
    title: dice.pick(TITLES),
    modifier:
      dice.chance(20) &&
      dice.pick(runner === 'vitest' ? ['skip', 'concurrent', 'concurrent'] : ['skip', false, false]),
    ...(dice.chance(70) ? generateTable(dice, runner, { isTest: false }) : { parameters: [] }),
  };
  // Vitest's `describe.for` drops the modifiers before it.
  if (node.table?.method === 'for') node.modifier = false;
  return { ...node, body: generateBody(dice, runner, [...enclosing, node]) };
}

function generateBody(dice, runner, enclosing) {
  const body = dice.times(1, enclosing.length === 0 ? 3 : 2, () =>
    enclosing.length < MAX_DEPTH && dice.chance(45 - enclosing.length * 8)
      ? generateDescribe(dice, runner, enclosing)
      : generateTest(dice, runner),
  );
  const insert = (node) => body.splice(dice.between(0, body.length), 0, node);
  if (dice.chance(15)) insert(generateExtension(dice));

  const around = [...enclosing, ...nodesOf({ body })];
  dice.times(enclosing.length === 0 ? 2 : 0, enclosing.length === 0 ? 5 : 2, () => {
    // Names from a single test's table more often fit together than names from all over the scope.
    const one = dice.pick(around.filter(({ type }) => type === 'test'));
    const perTest = around.filter((node) => node.type !== 'test' || node === one).flatMap(namesOf);
    const perRow = around.filter(({ type }) => type === 'describe').flatMap(namesOf);
    insert(generateHook(dice, runner, { perTest, perRow }));
  });
  return body;
}

/** The same seed gives the same suites, and a larger count only adds to them. */
export function generateSuites({ runner, seed, count }) {
  const arbitrary = fc.gen().map((draw) => {
    const dice = createDice(draw);
    return {
      runner,
      retries: dice.chance(50) ? 1 : 0,
      keepsRefusal: dice.chance(15),
      body: generateBody(dice, runner, []),
    };
  });
  return fc
    .sample(arbitrary, { seed, numRuns: count, unbiased: true })
    .map((suite, index) => ({ ...suite, id: `suite${index}` }));
}
