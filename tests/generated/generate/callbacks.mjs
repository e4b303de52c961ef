// How a test or a describe is called, and what stands between the runner and its callback.
import { CHANGES } from '../helpers.mjs';
import { bindingsOf, fitted } from '../patterns.mjs';
import { generateRequests } from './hooks.mjs';
import { createBinder, FIXTURE, hookName, rowName } from './names.mjs';

const VIAS = ['helper', 'factory', 'parameter', 'member', 'computed', 'optional', 'assigned', 'global'];

/** How many arguments the longest row gives. */
function widthOf(table) {
  if (!table) return 0;
  const spreads = table.method === 'each' && table.rows.every(Array.isArray);
  return spreads ? Math.max(...table.rows.map(({ length }) => length)) : 1;
}

function binderAfter(dice, parameters) {
  const bindAs = createBinder(dice);
  parameters.flatMap(bindingsOf).forEach(bindAs);
  return bindAs;
}

/** The parameters are written for what the wrapper passes, as a user would write them. */
function changingWrapper(dice, runner, { table, parameters }) {
  const change = dice.pick(Object.keys(CHANGES));
  const added = { type: 'name', name: binderAfter(dice, parameters)(rowName(dice, runner)) };
  const row = fitted(parameters, widthOf(table), () => dice.label('spare'));
  const written = {
    prepend: [added, ...parameters],
    append: [...row, added],
    drop: parameters.slice(1),
    reverse: row.toReversed(),
    gather: [{ type: 'array', items: row }],
  };
  return { wrappers: [change], parameters: written[change], isHomeMade: dice.chance(40) };
}

function keepingWrapper(dice, { type, table }) {
  const choices = type === 'test' ? ['keep', 'keepLength', 'defer'] : ['keep', 'keepLength'];
  if (table.method === 'each' && dice.chance(25)) return { wrappers: ['keep'], isHomeMade: true };
  return { wrappers: dice.times(1, 2, () => dice.pick(choices)) };
}

/** The row by position, and then `asks` by name. */
function markedCallback(dice, node, likely) {
  const parameters = fitted(node.parameters, widthOf(node.table), () => dice.label('spare'));
  if (node.type === 'describe') return { isMarked: true, parameters };
  const names = dice.times(0, 2, () => hookName(dice, [...likely, 'testInfo']));
  if (node.hasFixture && dice.chance(60)) names.push(FIXTURE);
  const bound = parameters.flatMap(bindingsOf);
  const free = names.filter((name) => !bound.includes(name) && !/done$|ctx$/.test(name));
  return {
    isMarked: true,
    parameters,
    asks: generateRequests(dice, free, { bindAs: binderAfter(dice, parameters) }),
  };
}

/** `likely` has the names that a marked callback could ask for here. */
export function generateCallback(dice, runner, node, likely) {
  const { type, table } = node;
  if (table?.method === 'each' && dice.uses('changing wrappers', 40))
    return changingWrapper(dice, runner, node);
  if (table && dice.uses('wrapped callbacks', 60)) return keepingWrapper(dice, node);
  if (table && type === 'test' && dice.uses('unreadable callbacks', 35))
    return { form: 'imported', parameters: [] };
  if (table?.shape !== 'ragged' && (table || type === 'test') && dice.uses('marked callbacks', 60))
    return markedCallback(dice, node, likely);
  return {};
}

export function generateVia(dice, runner, { type, table, hasFixture }) {
  if (!dice.uses('built test functions', 70)) return undefined;
  const via = dice.pick(
    runner === 'vitest' && type === 'test' && !hasFixture ? [...VIAS, 'collector'] : VIAS,
  );
  // A tagged template cannot stand in an optional chain.
  return via === 'optional' && table?.shape === 'template' ? 'member' : via;
}
