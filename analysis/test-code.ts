/** Whether a file shows by itself that it is test code, for hosts that also build products. */
import { callbackIn } from './callbacks.js';
import { type Contents, isStatement, type Place, withWrappers } from './calls.js';
import type { Meanings } from './meaning.js';
import { PACKAGE } from './prelude.js';
import { type Call, chainOf, isMember, lastName, onlyArgumentOf, unwrap } from './syntax.js';

export const RUNNER_MODULES = new Set<string | undefined>(['vitest', '@jest/globals', 'mocha', 'node:test']);
const TEST_GLOBAL =
  /^(?:[xf]?(?:it|test|describe)|suite|specify|expect|(?:before|after|around)(?:Each|All))$/;

export function isTestPath(filename: string, cwd: string): boolean {
  const [path, root] = [filename, `${cwd}/`].map((text) => text.replaceAll('\\', '/')) as [string, string];
  // A project may itself be kept in a folder named `test`.
  const below = path.startsWith(root) ? path.slice(root.length) : path.slice(path.lastIndexOf('/') + 1);
  return /\.(?:test|spec)\.[^/]*$|(?:^|\/)(?:__tests__|tests?)\//.test(below);
}

export function usesTestApi({ imports, calls }: Contents, meanings: Meanings): boolean {
  return (
    imports.some((source) => source === PACKAGE || RUNNER_MODULES.has(source)) ||
    calls.some((call) => isCallOfTestGlobal(call) || isTestOfLibrary(call, meanings))
  );
}

function isCallOfTestGlobal({ node, scope }: Place<Call>): boolean {
  const root = chainOf(node.callee).at(-1)!;
  return root.type === 'Identifier' && TEST_GLOBAL.test(root.name) && !scope.find(root.name);
}

/** A test function that is imported, a parameter, or a member: `this.it(title, fn)`. A `.test` is more often a schema's. */
function isTestOfLibrary(call: Place<Call>, meanings: Meanings): boolean {
  const { node, scope } = call;
  if (!isStatement(call) && withWrappers(call).key !== 'object') return false;
  const callee = unwrap(node.callee);
  const names = isMember(callee) ? /^(?:it|describe)$/ : /^(?:it|test)$/;
  const isNamed = names.test(lastName(callee) ?? '') ? !meanings.ofCallee(call).fn : meanings.isRunners(call);
  return (
    isNamed && node.arguments.slice(1).some((item) => callbackIn(item, scope, meanings, onlyArgumentOf).fn)
  );
}
