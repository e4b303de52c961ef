/** Finds marked hooks that fit no test. Which names a test has is only certain once it has run. */
import type { TestFile } from '../file.js';
import { describeNames, misspelt } from '../spelling.js';
import { readerOf } from '../tables/names.js';
import type { Node } from '../tree.js';
import type { Hook } from './hook.js';
import type { Ask } from './parameters.js';

export const mayHaveTypos = (file: TestFile): boolean => file.hooks.some(({ isMarked }) => isMarked);

export function findTypos(file: TestFile): Error[] {
  const suspects = file.hooks.filter(
    (hook) => hook.isMarked && !hook.shared.isAccountedFor && hook.site.isIn(file.runner.path),
  );
  for (const hook of suspects) hook.shared.isAccountedFor ||= isExcused(hook);
  return suspects.flatMap((hook) => {
    if (hook.shared.isAccountedFor) return [];
    hook.shared.isAccountedFor = true;
    return typoError(hook);
  });
}

function isExcused(hook: Hook): boolean {
  if (hook.file.tree.tablesInScope(hook.node).some(({ rows }) => rows.length === 0)) return true;
  const names = namesInScope(hook);
  let hasTests = false;
  for (const test of hook.node.tests()) {
    if (hook.parameters.asks.every((ask) => mayFind(hook, ask, test, names))) return true;
    hasTests = true;
  }
  return !hasTests;
}

function mayFind({ file, isPerTest, shared, node }: Hook, ask: Ask, test: Node, names: string[]): boolean {
  const { runner } = file;
  const place = isPerTest ? test : test.parent!;
  if (ask.optional || runner.ownNames.has(ask.name) || readerOf(place.names, ask.spelling)) return true;
  if (isPerTest && (ask.name === 'testInfo' || file.attempts.couldProvide(test, ask.name))) return true;
  // The fixtures of a test that the hook never met are unknown.
  const mayBeFixture = ask.isKey && runner.hasContext && !shared.met.has(isPerTest ? test : node);
  return mayBeFixture && !misspelt(ask.name, names);
}

function namesInScope({ file, node }: Hook): string[] {
  const rowNames = file.tree.tablesInScope(node).flatMap(({ names }) => [...names]);
  return [...new Set([...rowNames, ...file.extensions.namesAt(node)])];
}

function typoError(hook: Hook): Error {
  const names = namesInScope(hook);
  const required = hook.parameters.asks.filter(
    ({ name, optional }) => !optional && name !== 'testInfo' && !hook.file.runner.ownNames.has(name),
  );
  const { name } =
    required.find((ask) => !names.includes(ask.name)) ?? required[0] ?? hook.parameters.asks[0]!;
  return hook.site.error(
    `${hook} asks for "${name}" and fits no test in its scope. ${describeNames(name, names)}`,
  );
}
