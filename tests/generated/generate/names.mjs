// Few, so that hooks and tables meet often and inner tables hide the names of outer ones.
const COMMON = ['os', 'port', 'user', 'locale', 'größe', '名前'];
const OF_RUNNER = { jest: 'done', vitest: 'ctx' };

export const PROVIDED = ['driver', 'clock', 'user'];
/** `browser` and `session` are shared, a session may be built from a browser, and a `page` is one test's. */
export const SHARED = ['browser', 'session', 'page'];
export const FIXTURE = 'db';
/** Vitest's context holds it too. */
export const CONTEXT_KEY = 'task';
export const runnerName = (runner) => OF_RUNNER[runner];

export function rowName(dice, runner) {
  if (dice.uses('context keys', 25)) return CONTEXT_KEY;
  if (dice.chance(3)) return dice.pick([runnerName(runner), 'testInfo']);
  return (dice.chance(12) ? '_' : '') + dice.pick(COMMON);
}

/** Mostly one of `likely`, the names near the hook, or else nearly every hook would fit no test. */
export function hookName(dice, likely) {
  const name = dice.pick(likely.length > 0 && dice.chance(88) ? likely : COMMON);
  return dice.chance(15) ? dice.pick(['', '_', '__']) + name.replace(/^_+/, '') : name;
}

/** Gives each binding of one parameter list a name of its own. */
export function createBinder(dice) {
  const taken = new Set();
  return (wanted) => {
    const name = taken.has(wanted) ? dice.label('spare') : wanted;
    taken.add(name);
    return name;
  };
}
