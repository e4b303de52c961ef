/** Whether a file shows by itself that it is test code, for hosts that also build products. */
import type { Contents, Place } from './calls.js';
import { PACKAGE } from './prelude.js';
import { type Call, isMember, unwrap } from './syntax.js';

const TEST_MODULES = new Set(['vitest', '@jest/globals', 'mocha', 'node:test', PACKAGE]);
const TEST_GLOBAL =
  /^(?:[xf]?(?:it|test|describe)|suite|specify|expect|(?:before|after|around)(?:Each|All))$/;

export function isTestPath(filename: string, cwd: string): boolean {
  const [path, root] = [filename, `${cwd}/`].map((text) => text.replaceAll('\\', '/')) as [string, string];
  // A project may itself be kept in a folder named `test`.
  const below = path.startsWith(root) ? path.slice(root.length) : path.slice(path.lastIndexOf('/') + 1);
  return /\.(?:test|spec)\.[^/]*$|(?:^|\/)(?:__tests__|tests?)\//.test(below);
}

export function usesTestApi({ imports, calls }: Contents): boolean {
  return imports.some((source) => TEST_MODULES.has(source)) || calls.some(isCallOfTestGlobal);
}

function isCallOfTestGlobal({ node, scope }: Place<Call>): boolean {
  let root = unwrap(node.callee);
  while (isMember(root) || root.type === 'TaggedTemplateExpression') {
    root = unwrap(isMember(root) ? root.object : root.tag);
  }
  return root.type === 'Identifier' && TEST_GLOBAL.test(root.name) && !scope.find(root.name);
}
