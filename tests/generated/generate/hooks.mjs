import { createBinder, hookName, runnerName } from './names.mjs';

const KINDS = ['beforeEach', 'beforeEach', 'beforeEach', 'afterEach', 'afterEach', 'beforeAll', 'afterAll'];

export const FORMS = ['arrow', 'arrow', 'arrow', 'function', 'declared', 'constant'];

/** `likely` has the names that a hook could ask for here: `perTest`, and `perRow` for those of describe tables. */
export function generateHook(dice, runner, likely) {
  const kind = dice.pick(runner === 'vitest' ? [...KINDS, 'aroundEach', 'aroundAll'] : KINDS);
  const isPerTest = kind.endsWith('Each');
  const bindAs = createBinder(dice);
  const asked = dice.times(0, 3, () => hookName(dice, isPerTest ? likely.perTest : likely.perRow));
  const insert = (name) => asked.splice(dice.between(0, asked.length), 0, name);
  if (isPerTest && dice.chance(25)) insert('testInfo');
  if ((isPerTest || runner === 'jest') && dice.chance(15)) insert(runnerName(runner));

  const parameters = [];
  for (const key of new Set(asked)) {
    const isKey = dice.chance(30);
    const name = bindAs(isKey && dice.chance(20) ? dice.label('renamed') : key);
    const pattern = { type: 'name', name, hasDefault: dice.chance(35) };
    const last = parameters.at(-1);
    if (!isKey) parameters.push(pattern);
    else if (last?.entries) last.entries.push({ key, pattern });
    else parameters.push({ type: 'object', entries: [{ key, pattern }], hasDefault: dice.chance(15) });
  }
  const object = parameters.find(({ entries }) => entries);
  if (object && dice.chance(25)) object.rest = 'others';
  const last = parameters.at(-1);
  if (last?.name && !last.hasDefault) last.isOptional = dice.chance(15);

  return {
    type: 'hook',
    id: dice.label('hook'),
    kind,
    parameters,
    isMarked: dice.chance(40),
    form: dice.pick(FORMS),
    pause: dice.chance(15) ? dice.between(1, 3) : 0,
    cleansUp: runner === 'vitest' && kind.startsWith('before') && dice.chance(20),
  };
}
