/** Decides which hooks without `withArgs` are row hooks. */
import type { TestFile } from '../file.js';
import { misspelt } from '../spelling.js';
import type { Hook } from './hook.js';
import type { Call } from './lookup.js';
import type { Ask } from './parameters.js';

/** The names that could make it a row hook. With none, the hook need not be followed at all. */
export const candidatesOf = ({ parameters, file }: Hook): Ask[] =>
  parameters.asks.filter(({ name }) => !file.runner.ownNames.has(name));

export function classifyBareHooks(file: TestFile, hooks: readonly Hook[]): void {
  const bare = hooks.filter(({ isMarked }) => !isMarked);
  for (const hook of bare) {
    const names = new Set<string>();
    for (const table of file.tree.tablesInScope(hook.node)) {
      if (table.site.source === hook.site.source) for (const name of table.names) names.add(name);
    }
    for (const ask of candidatesOf(hook)) {
      if (names.has(ask.name)) hook.shared.triggers.add(ask);
      else if (!hook.isRowHook && !hook.shared.suspects.has(ask)) {
        const meant = misspelt(ask.name, names);
        if (meant) hook.shared.suspects.set(ask, meant);
      }
    }
  }
  for (const hook of bare) warnOfTypo(hook, ({ isKey }) => !(isKey && file.runner.hasContext));
}

/** Whether this call is the runner's alone. Which keys a context holds differs from test to test. */
export function isRunners(hook: Hook, call: Call): boolean {
  if (hook.isMarked) return false;
  for (const ask of hook.shared.triggers) if (!ask.isKey || !call.holderOf(ask)) return false;
  return true;
}

export function warnOfTypo(hook: Hook, isUnexplained: (ask: Ask) => boolean): void {
  const { suspects } = hook.shared;
  if (hook.isRowHook) return;
  for (const [ask, meant] of suspects) {
    if (!isUnexplained(ask)) continue;
    suspects.clear();
    console.warn(
      `each-hooks: ${hook} takes "${ask.name}", which is no row name, so it gets the runner's own argument. ` +
        `Did you mean "${meant}"?`,
    );
  }
}
