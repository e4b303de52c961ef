import { CONTEXT_KEY, createBinder, FIXTURE, hookName, runnerName } from './names.mjs';

const KINDS = ['beforeEach', 'beforeEach', 'beforeEach', 'afterEach', 'afterEach', 'beforeAll', 'afterAll'];

export const STYLES = ['arrow', 'arrow', 'arrow', 'function', 'declared', 'constant'];

/** Parameters that ask for `names`, some of them as keys. */
export function generateRequests(dice, names, { bindAs = createBinder(dice), defaultPercent = 35 } = {}) {
  const parameters = [];
  for (const key of new Set(names)) {
    const isKey = key === FIXTURE || dice.chance(key === CONTEXT_KEY ? 80 : 30);
    const name = bindAs(isKey && dice.chance(20) ? dice.label('renamed') : key);
    const pattern = { type: 'name', name, hasDefault: dice.chance(defaultPercent) };
    const last = parameters.at(-1);
    if (!isKey) parameters.push(pattern);
    else if (last?.entries) last.entries.push({ key, pattern });
    else parameters.push({ type: 'object', entries: [{ key, pattern }], hasDefault: dice.chance(15) });
  }
  return parameters;
}

/** What stands between a hook's function and the runner. */
function generateRoute(dice, kind) {
  const isPlain = kind === 'beforeEach' || kind === 'afterEach';
  if (isPlain && dice.uses('foreign hooks', 35)) return { via: 'router', isMarked: false };
  if (isPlain && dice.uses('injecting wrappers', 35)) return { wrappers: ['inject'], isMarked: false };
  if (dice.uses('set-up helpers', 50)) return { isCalled: true, form: dice.pick(['declared', 'constant']) };
  if (!dice.uses('wrapped hooks', 60)) return {};
  if (dice.chance(30)) return { via: isPlain && dice.chance(50) ? 'library' : 'replaced' };
  return { wrappers: dice.times(1, 2, () => dice.pick(['keep', 'keep', 'defer'])) };
}

/** `likely` has the names that a hook could ask for here: `perTest`, and `perRow` for those of describe tables. */
export function generateHook(dice, runner, likely) {
  const kind = dice.pick(runner === 'vitest' ? [...KINDS, 'aroundEach', 'aroundAll'] : KINDS);
  const isPerTest = kind.endsWith('Each');
  const route = generateRoute(dice, kind);
  // Neither runner looks through a wrapper for `done` or for fixtures.
  const isDirect = !route.via && !route.wrappers;
  const asked = dice.times(0, 3, () => hookName(dice, isPerTest ? likely.perTest : likely.perRow));
  const insert = (name) => asked.splice(dice.between(0, asked.length), 0, name);
  if (isPerTest && dice.chance(25)) insert('testInfo');
  if ((runner === 'jest' ? isDirect : isPerTest) && dice.chance(15)) insert(runnerName(runner));
  if (runner === 'vitest' && isPerTest && isDirect && dice.uses('fixtures', 50)) insert(FIXTURE);

  const names = asked.filter((name) => isDirect || !name.endsWith(runnerName('jest')));
  const parameters = generateRequests(dice, names, { defaultPercent: route.isCalled ? 85 : 35 });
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
    form: dice.pick(STYLES),
    pause: dice.chance(15) ? dice.between(1, 3) : 0,
    cleansUp: runner === 'vitest' && kind.startsWith('before') && dice.chance(20),
    ...route,
  };
}
