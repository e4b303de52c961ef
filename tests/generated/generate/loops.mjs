import { createBinder, rowName } from './names.mjs';
import { generateTable } from './tables.mjs';

export const LOOP_KINDS = ['of', 'iterator', 'in', 'counted', 'forEach', 'map'];

function generateHead(dice, runner, kind) {
  const bindAs = createBinder(dice);
  const named = () => ({ type: 'name', name: bindAs(rowName(dice, runner)) });
  if (kind === 'in') return { parameters: [named()], rows: dice.times(1, 3, () => dice.label('key')) };
  if (kind === 'counted') {
    const first = dice.between(0, 50);
    return { parameters: [named()], rows: dice.times(1, 3, (index) => first + index) };
  }
  const isCallback = kind === 'forEach' || kind === 'map';
  const shapes = ['scalars', 'arrays', 'objects'];
  const { table, parameters } = generateTable(dice, runner, { isTest: true, shapes, bindAs });
  const fixed = parameters.filter(({ type }) => type !== 'rest');
  const isSpread = table.shape === 'arrays' && table.method === 'each';
  const item = isSpread ? { type: 'array', items: fixed } : (fixed[0] ?? named());
  // The head of a `for` can have defaults only inside a pattern.
  if (!isCallback) item.hasDefault = false;
  const takesIndex = isCallback && dice.chance(30);
  return { parameters: takesIndex ? [item, named()] : [item], rows: table.rows };
}

/** All of a loop but its body. The `exit` is taken in the second turn. */
export function generateLoop(dice, runner) {
  const kind = dice.pick(LOOP_KINDS);
  const exits = kind === 'forEach' || kind === 'map' ? ['return'] : ['break', 'continue'];
  return {
    type: 'loop',
    id: dice.label('loop'),
    kind,
    ...generateHead(dice, runner, kind),
    exit: dice.chance(25) && dice.pick(exits),
    isLabelled: dice.chance(30),
    hasBraces: dice.chance(50),
  };
}
