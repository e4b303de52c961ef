/** Where a name can come from, other than a row or the runner: a fixture, a provider or a helper. */
import { isBuiltin } from 'node:module';
import type * as t from '@babel/types';
import { type Place, withWrappers } from '../../analysis/calls.js';
import { hookNameOf } from '../../analysis/hooks.js';
import { GLOBALS } from '../../analysis/meaning.js';
import { PACKAGE } from '../../analysis/prelude.js';
import { type Call, isCall, isMember, keyName, stringValue, unwrap } from '../../analysis/syntax.js';
import type { Ask } from './askers.js';
import type { Code, Expression } from './code.js';
import { isRunner } from './runners.js';
import { holds } from './tree.js';

const fixtureSources = new WeakMap<Code, Place<Call>[]>();

/** Whether a destructured key may be a fixture of Vitest's `test.extend`. */
export function mayBeFixture({ spelling, property }: Ask, code: Code): boolean {
  if (!property) return false;
  if (!fixtureSources.has(code)) {
    fixtureSources.set(
      code,
      code.collectingCalls.filter((call) => mayBringFixtures(call, code)),
    );
  }
  return fixtureSources.get(code)!.some((call) => {
    if (code.meanings.ofCallee(call).name !== 'extend') return true;
    const first = call.node.arguments[0]!;
    const single = stringValue(first);
    return single === undefined
      ? hasKey({ node: first, scope: call.scope }, spelling, code) !== false
      : single === spelling;
  });
}

/** `test.extend(...)`, or a call of a test function from another file. */
function mayBringFixtures(call: Place<Call>, code: Code): boolean {
  const { name, role } = code.meanings.ofCallee(call);
  if (!role || call.node.arguments.length === 0) return false;
  return name === 'extend' || (role !== 'describe' && isForeign(call, code));
}

/** Whether the file, or code that it calls while it declares its tests, may register a provider or a table for it. */
export function mayBeSupplied({ name }: Ask, asker: Place, code: Code): boolean {
  if (rootOf(asker).body.some(isImportedForEffect)) return true;
  if (code.collectingCalls.some((call) => bringsExtension(call, code))) return true;
  return (
    helpersFor(asker, code).length > 0 ||
    extensionsFor(asker, code).some((extension) => provides(extension, name, code) !== false)
  );
}

/** Whether the file itself has a provider of that name for the asker. */
export const isProvidedInFile = ({ name }: Ask, asker: Place, code: Code): boolean =>
  extensionsFor(asker, code).some((extension) => provides(extension, name, code));

/** The calls of other files' functions that may register something for the asker's tests. */
export const helpersFor = (asker: Place, code: Code): Place<Call>[] =>
  code.collectingCalls.filter(
    (call) =>
      isMadeForEffect(call) &&
      isForeign(call, code) &&
      !bringsExtension(call, code) &&
      overlaps(call, asker, code),
  );

function extensionsFor(asker: Place, code: Code): Expression[] {
  return code.collectingCalls.flatMap((call) => {
    const { name, module } = code.meanings.ofCallee(call);
    const [node] = call.node.arguments;
    const counts = node && name === 'extend' && module === PACKAGE && overlaps(call, asker, code);
    return counts ? { node, scope: call.scope } : [];
  });
}

/** An imported `withValues` registers its extension in each file that calls it. */
const bringsExtension = (call: Place<Call>, code: Code): boolean =>
  code.meanings.markerOf(call.node, call.scope) === 'withValues' && isForeign(call, code);

const rootOf = (place: Place): t.Program => (place.parent ? rootOf(place.parent) : (place.node as t.Program));

const isImportedForEffect = (statement: t.Node): boolean =>
  statement.type === 'ImportDeclaration' && statement.specifiers.length === 0;

/** Whether the two are for some of the same tests: a `describe` keeps its extensions and tables to itself. */
function overlaps(one: Place, other: Place, code: Code): boolean {
  const [first, second] = [one, other].map((place) => code.describeAround(place)?.node);
  return !first || !second || holds(first, second) || holds(second, first);
}

/** `useBrowser();` or `const browser = useBrowser();`, but not a call that builds a part of a row. */
function isMadeForEffect(place: Place): boolean {
  const { parent, key } = withWrappers(place);
  if (parent!.node.type === 'AwaitExpression') return isMadeForEffect(parent!);
  return parent!.node.type === 'ExpressionStatement' || key === 'init' || key === 'body';
}

/** Whether it runs code that is neither this file's, the runner's nor Node's. */
function isForeign(call: Place<Call>, code: Code): boolean {
  const { node, scope, parent } = call;
  const callee = unwrap(node.callee);
  if (callee.type === 'Identifier' && callee.name === 'require')
    return parent!.node.type === 'ExpressionStatement';
  let root = callee;
  while (isMember(root) || isCall(root) || root.type === 'TaggedTemplateExpression') {
    root = unwrap(isMember(root) ? root.object : isCall(root) ? root.callee : root.tag);
  }
  const { module, role, name = '' } = code.meanings.of(root, scope);
  if (module !== GLOBALS)
    return module !== undefined && module !== PACKAGE && !isRunner(module) && !isBuiltin(module);
  // A global function that is neither the runner's nor JavaScript's comes from a set-up file.
  return root === callee && !role && !hookNameOf(call, code.meanings) && !(name in globalThis);
}

/** `undefined` where the source does not show it. */
type Answer = boolean | undefined;

const any = (answers: Answer[]): Answer =>
  answers.includes(true) || (answers.includes(undefined) ? undefined : false);

function provides(extension: Expression, name: string, code: Code, seen = new Set<t.Node>()): Answer {
  const { node, scope } = code.valueOf(extension);
  if (node.type !== 'ObjectExpression' || seen.has(node)) return undefined;
  seen.add(node);
  return any(
    node.properties.map((property) => {
      if (property.type !== 'ObjectProperty') return undefined;
      const key = keyName(property.key, property.computed);
      const value = code.valueOf({ node: property.value, scope });
      if (key === 'resolve') return hasKey(value, name, code);
      if (key !== 'extensions') return key === undefined ? undefined : false;
      if (value.node.type !== 'ArrayExpression') return undefined;
      return any(
        value.node.elements.map((inner) => provides({ ...value, node: inner ?? node }, name, code, seen)),
      );
    }),
  );
}

function hasKey(object: Expression, name: string, code: Code): Answer {
  const { node } = code.valueOf(object);
  if (node.type !== 'ObjectExpression') return undefined;
  const keys = node.properties.map((item) => ('key' in item ? keyName(item.key, item.computed) : undefined));
  return any(keys.map((key) => (key === undefined ? undefined : key === name)));
}
