/** Describes a file: its tables, hooks, `withArgs` calls and loops. docs/transforms.md has the rules. */
import type * as t from '@babel/types';
import { markedBy } from './callbacks.js';
import {
  callsAround,
  chainContinuesAfter,
  type Contents,
  contentsOf,
  isTypeOnly,
  type Place,
  withWrappers,
} from './calls.js';
import { findHanded } from './handed.js';
import {
  argumentListOf,
  calledIn,
  functionBehind,
  hookCallbackAt,
  hookNameOf,
  isCustomHook,
  rowNamesOf,
} from './hooks.js';
import { findLoops, type Surroundings } from './loops.js';
import { GLOBALS, Meanings } from './meaning.js';
import type { Description, Hook, ListedHook, Marked, ModuleFormat, Table } from './model.js';
import { type Call, isCall, isInlineFunction, isMember, lastName, unwrap } from './syntax.js';
import { PACKAGE } from './prelude.js';
import { tableAt } from './tables.js';
import { isTestPath, usesTestApi } from './test-code.js';

export interface Request {
  loops: boolean;
  filename?: string;
  /** Only the folders below it tell whether `filename` is a test's. */
  cwd?: string;
}

/** A caller that needs the contents and the meanings too can pass its own. */
export function describeFile(
  program: t.Program,
  request: Request,
  all = contentsOf(program),
  meanings = new Meanings(),
): Description {
  const { filename = '', cwd = process.cwd() } = request;
  const hasInSourceTests = all.importMetas.some(
    (place) => lastName(withWrappers(place).parent!.node) === 'vitest',
  );
  const looksLikeTestCode = hasInSourceTests || isTestPath(filename, cwd) || usesTestApi(all);
  const isTransformed = all.calls.some((call) => loadsRuntime(call, meanings));

  // Runners move a mock's factory above the lines that load the runtime.
  const mocks = new Set(all.calls.filter((call) => takesMockFactory(call, meanings)));
  const isEditable = (place: Place): boolean =>
    !isTransformed && (mocks.size === 0 || !callsAround(place).some((call) => mocks.has(call)));
  const contents = {
    ...all,
    calls: all.calls.filter(isEditable),
    constructions: all.constructions.filter(isEditable),
    loops: all.loops.filter(isEditable),
  };
  const file: Surroundings = {
    meanings,
    looksLikeTestCode,
    isInTestOrHook: (place) =>
      callsAround(place).some(
        (call) => meanings.ofCallee(call).role === 'test' || hookNameOf(call, meanings),
      ),
    describesAround: (place) =>
      callsAround(place)
        .filter((call) => meanings.ofCallee(call).role === 'describe')
        .map(({ node }) => node)
        .reverse(),
  };

  const { loops, declared } = request.loops ? findLoops(contents, file) : { loops: [], declared: [] };
  const tables: Table[] = [];
  const marked: Marked[] = [];
  const others: Place<Call>[] = [];
  for (const place of contents.calls) {
    const { node: call, scope } = place;
    const table = tableAt(place, meanings);
    if (table) tables.push(Object.assign(table, { describes: file.describesAround(place) }));
    else if (!meanings.isWithArgs(call, scope)) others.push(place);
    else marked.push({ call, fn: markedBy(call, scope, meanings), describes: file.describesAround(place) });
  }

  let names: Set<string> | undefined;
  const rowNames = (): Set<string> => (names ??= rowNamesOf(tables, loops));
  let called: Set<t.Node | string> | undefined;
  const isCalled = (callee: t.Node | string | undefined): boolean =>
    callee !== undefined && (called ??= calledIn(all.calls, meanings)).has(callee);
  const hooks: Hook[] = [];
  const listedHooks: ListedHook[] = [];
  for (const place of others) {
    const name = hookNameOf(place, meanings);
    const isHook =
      name !== undefined || (isCustomHook(place, meanings, rowNames) && !file.isInTestOrHook(place));
    if (!isHook || chainContinuesAfter(place)) continue;
    const callback = hookCallbackAt(place, meanings);
    if (!callback) {
      const list = name && argumentListOf(place.node);
      if (list) listedHooks.push({ call: place.node, list });
      continue;
    }
    const declaredFn = callback.isMarked || isInlineFunction(callback.inner) ? undefined : callback.fn;
    const unreadFn = callback.fn ? undefined : functionBehind(callback.argument, place.scope, meanings);
    hooks.push({
      call: place.node,
      name,
      callback,
      isCalled: callback.fn
        ? isCalled(declaredFn)
        : isCalled(unreadFn) || isCalled(lastName(unwrap(callback.argument))),
      unreadFn,
      describes: file.describesAround(place),
    });
  }

  const hasRows = tables.length + loops.length > 0;
  return {
    tables,
    hooks,
    listedHooks,
    handed: hasRows ? findHanded({ tables, hooks, contents, meanings, rowNames, isCalled }) : [],
    marked,
    loops,
    declared,
    isTransformed,
    looksLikeTestCode,
    hasInSourceTests,
    importsPackage: all.imports.includes(PACKAGE),
    format: formatOf(program, all),
    takenNames: all.takenNames,
  };
}

/** True of every format's output, also once it is compiled to CommonJS. */
function loadsRuntime(call: Place<Call>, meanings: Meanings): boolean {
  if (call.node.arguments[0]?.type !== 'NumericLiteral') return false;
  const { name, module = GLOBALS } = meanings.ofCallee(call);
  return name === 'forFile' && module !== GLOBALS;
}

const MOCK_METHODS = new Set<string | undefined>(['mock', 'doMock', 'unstable_mockModule', 'hoisted']);
const MOCK_OBJECTS = new Set<string | undefined>(['jest', 'vi', 'vitest']);

function takesMockFactory(call: Place<Call>, meanings: Meanings): boolean {
  if (!MOCK_METHODS.has(meanings.ofCallee(call).name)) return false;
  // Jest's methods can be chained: `jest.unmock('a').mock('b', factory)`.
  for (let node = unwrap(call.node.callee); isMember(node) || isCall(node);) {
    node = unwrap(isMember(node) ? node.object : node.callee);
    if (MOCK_OBJECTS.has(lastName(node)) || MOCK_OBJECTS.has(meanings.of(node, call.scope).name)) return true;
  }
  return false;
}

function formatOf({ body }: t.Program, { commonJsNames }: Contents): ModuleFormat | undefined {
  if (body.some(isModuleSyntax)) return 'module';
  const globals = commonJsNames.filter(({ node, scope }) => !scope.find(node.name));
  // Code that asks `typeof module` is written to run as either.
  const asks = (place: Place): boolean =>
    (withWrappers(place).parent!.node as t.UnaryExpression).operator === 'typeof';
  return globals.length > 0 && !globals.some(asks) ? 'commonjs' : undefined;
}

/** Imports and exports of types are not: stripping them can leave a CommonJS file. */
function isModuleSyntax(statement: t.Node): boolean {
  if (!/^(?:Import|Export)/.test(statement.type) || isTypeOnly(statement)) return false;
  const { specifiers = [] } = statement as t.ImportDeclaration;
  return specifiers.length === 0 || !specifiers.every(isTypeOnly);
}
