/** Finds marked hooks that fit no test. Which names a test has is only certain once it has run. */
import { readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import { describeNames, didYouMean, misspelt } from '../util/spelling.js';
import type { Hook } from './hook.js';
import type { Ask } from './parameters.js';
import { namesInScope, warnOnce } from './warnings.js';

/** Gives an error for each such hook of the test file. One of a helper may fit nothing, so it gets a warning at most. */
export function findTypos(hooks: readonly Hook[], path: string): Error[] {
  const unused = hooks.filter((hook) => hook.isMarked && !hook.findings.isAccountedFor);
  for (const hook of unused) hook.findings.isAccountedFor ||= isExcused(hook);
  return unused.flatMap((hook) => {
    if (hook.findings.isAccountedFor) return [];
    hook.findings.isAccountedFor = true;
    const names = namesInScope(hook);
    const required = requiredBy(hook);
    // A key may be a fixture, so it is the last to be blamed.
    const unknown = required.filter(({ name }) => !names.includes(name)).sort((a, b) => +a.isKey - +b.isKey);
    const near = unknown.find(({ name }) => misspelt(name, names));
    const { name } = near ?? unknown[0] ?? required[0] ?? hook.parameters.asks[0]!;
    const fitsNothing = `${hook} asks for "${name}" and fits no test in its scope.`;
    if (hook.site.isIn(path)) return hook.site.error(`${fitsNothing} ${describeNames(name, names)}`);
    if (near) warnOnce(hook.site, 'near name', `${fitsNothing} ${didYouMean(name, misspelt(name, names)!)}`);
    return [];
  });
}

const requiredBy = ({ candidates }: Hook): Ask[] =>
  candidates.filter(({ name, optional }) => !optional && name !== 'testInfo');

export function isExcused(hook: Hook): boolean {
  if (hook.home.tablesInScope.some(({ isEmpty }) => isEmpty)) return true;
  const names = namesInScope(hook);
  let hasTests = false;
  for (const test of hook.home.tests()) {
    if (hook.parameters.asks.every((ask) => mayFind(hook, ask, test, names))) return true;
    hasTests = true;
  }
  return !hasTests;
}

function mayFind(
  { context, isPerTest, findings, home }: Hook,
  ask: Ask,
  test: Node,
  names: string[],
): boolean {
  const { ownArguments, attempts } = context;
  const place = isPerTest ? test : test.parent!;
  if (
    place.lineage.some(
      ({ unpaired, unreadableTable }) => unpaired ?? (ask.isKey ? undefined : unreadableTable),
    )
  )
    return true;
  if (ask.optional || ownArguments.names.has(ask.name) || readerOf(place.names, ask.spelling)) return true;
  if (isPerTest && (ask.name === 'testInfo' || attempts?.couldProvide(test, ask))) return true;
  if (!isPerTest && attempts?.askerFor(place, [ask])) return true;
  // The fixtures of a test that the hook was never called for are unknown.
  const mayBeFixture = ask.isKey && ownArguments.hasKeys && !findings.unfitTests.has(isPerTest ? test : home);
  return mayBeFixture && !misspelt(ask.name, names);
}
