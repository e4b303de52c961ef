/** Describes a file: its tables, hooks, marked functions and loops. docs/transforms.md has the rules. */
import type * as t from '@babel/types';
import { markedBy } from './callbacks.js';
import {
  chainContinuesAfter,
  type Contents,
  contentsOf,
  isTypeOnly,
  type Place,
  withWrappers,
} from './calls.js';
import { DeclaringCode, takesCallback } from './declaring.js';
import {
  argumentListOf,
  calledIn,
  comesFromRunner,
  functionBehind,
  helpersCallbackAt,
  hookCallbackAt,
  hookNameOf,
  isParameter,
  isRunnersHook,
  namesAskedBy,
  rowNameTest,
} from './hooks.js';
import { findLoops, loopCallOf } from './loops.js';
import { GLOBALS, Meanings } from './meaning.js';
import type { Callback, Description, ModuleFormat } from './model.js';
import { PACKAGE } from './prelude.js';
import {
  argumentsOf,
  type Call,
  isInlineFunction,
  isText,
  lastName,
  parametersOf,
  unwrap,
} from './syntax.js';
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
  { loops, filename = '', cwd = process.cwd() }: Request,
  contents = contentsOf(program),
  meanings = new Meanings(),
): Description {
  const hasInSourceTests = contents.importMetas.some(
    (place) => lastName(withWrappers(place).parent!.node) === 'vitest',
  );
  const file: Description = {
    tables: [],
    hooks: [],
    listedHooks: [],
    marked: [],
    loops: [],
    declared: [],
    looksLikeTestCode: hasInSourceTests || isTestPath(filename, cwd) || usesTestApi(contents, meanings),
    hasInSourceTests,
    importsPackage: contents.imports.includes(PACKAGE),
    format: formatOf(program, contents),
    takenNames: contents.takenNames,
  };
  const isTransformed = contents.calls.some((call) => loadsRuntime(call, meanings));
  if (!isTransformed) new Describer(file, contents, meanings).describe(loops);
  return file;
}

class Describer {
  private readonly declaring: DeclaringCode;
  private called: Set<t.Node | string | undefined> | undefined;
  private mayBeRowName: ((name: string) => boolean) | undefined;

  constructor(
    private readonly file: Description,
    private readonly contents: Contents,
    private readonly meanings: Meanings,
  ) {
    this.declaring = new DeclaringCode(contents, meanings, file.looksLikeTestCode);
  }

  describe(withLoops: boolean): void {
    const { file, contents, declaring } = this;
    if (withLoops && file.looksLikeTestCode) file.loops = findLoops(contents, this.meanings, declaring);
    // Tables come first, because their names tell which helpers' calls may be hooks.
    const others = contents.calls.filter(
      (call) => !this.addMarked(call) && declaring.has(call) && !this.addTable(call),
    );
    const hasRows = file.tables.length + file.loops.length > 0;
    for (const call of others) {
      if (chainContinuesAfter(call) || this.addHook(call)) continue;
      if (hasRows && this.mayRepeat(call) && this.mayDeclareTest(call)) file.declared.push(call.node);
    }
  }

  /** `withArgs` is ours, so it asks for its edit wherever it stands. `withValues` may be someone else's. */
  private addMarked(place: Place<Call>): boolean {
    const { file, meanings, declaring } = this;
    const marker = meanings.markerOf(place.node, place.scope);
    if (!marker || declaring.isHoisted(place)) return false;
    const fn = markedBy(place.node, place.scope, meanings);
    const isImported = Boolean(meanings.ofCallee(place).module) && !declaring.isInTestOrHook(place);
    if (marker === 'withArgs' || (fn && file.looksLikeTestCode && (isImported || declaring.has(place)))) {
      file.marked.push({ call: place.node, marker, fn });
    }
    return true;
  }

  private addTable(place: Place<Call>): boolean {
    const table = tableAt(place, this.meanings);
    if (!table?.origins.every(({ holder }) => this.declaring.functions.has(holder))) return false;
    // Shipped code has calls of this shape too, such as `I18n.for(locale)(key, values)`.
    if (!this.file.looksLikeTestCode && !this.declaring.withTests.has(place.node)) return false;
    this.file.tables.push(table);
    return true;
  }

  private addHook(place: Place<Call>): boolean {
    const { file, meanings } = this;
    const { node: call, scope } = place;
    const name = hookNameOf(place, meanings);
    const callback = name ? hookCallbackAt(place, meanings) : this.helpersCallback(place);
    if (!callback) {
      const list = name && argumentListOf(call);
      if (list) file.listedHooks.push({ call, list });
      return name !== undefined;
    }
    const { argument, inner, fn, isMarked } = callback;
    const unreadFn = fn ? undefined : functionBehind(argument, scope, meanings);
    const isCalled = fn
      ? !isMarked && !isInlineFunction(inner) && this.isCalled(fn)
      : this.isCalled(unreadFn) || this.isCalled(lastName(unwrap(argument)));
    const isInDoubt = !name || !comesFromRunner(place, meanings);
    const isNamed = isInDoubt && this.canBeCompared(callback);
    const isPassedOn =
      file.looksLikeTestCode && isParameter(argument, scope) && isRunnersHook(place, meanings);
    file.hooks.push({ call, name, callback, isCalled, isInDoubt, isNamed, isPassedOn, unreadFn });
    return true;
  }

  private helpersCallback(place: Place<Call>): Callback | undefined {
    const { file, meanings } = this;
    const callback = helpersCallbackAt(place, meanings);
    if (!callback || callback.isMarked) return callback;
    const fn = callback.fn!;
    if (this.declaring.withTests.has(fn) || this.canBeCompared(callback)) return undefined;
    if (loopCallOf(place, meanings)?.isLodash) return undefined;
    const mayBeRowName = (this.mayBeRowName ??= rowNameTest(file.tables, file.loops));
    return namesAskedBy(parametersOf(fn)).some(mayBeRowName) ? callback : undefined;
  }

  /** Whether the file has a name for the function, and so could tell a stand-in from it. */
  private canBeCompared({ inner, fn, isMarked }: Callback): boolean {
    if (!fn || isMarked) return false;
    const ownName = fn.type === 'FunctionExpression' && fn.id?.name;
    return !isInlineFunction(inner) || Boolean(ownName && this.contents.passedNames.has(ownName));
  }

  private isCalled(callee: t.Node | string | undefined): boolean {
    return callee !== undefined && (this.called ??= calledIn(this.contents.calls, this.meanings)).has(callee);
  }

  /** False at the top level and in plain `describe` blocks, outside their loops. */
  private mayRepeat({ parent, key }: Place): boolean {
    if (!parent) return false;
    if (key === 'body' && /^(?:For|While|DoWhile)/.test(parent.node.type)) return true;
    if (parent.node !== parent.scope.fn) return this.mayRepeat(parent);
    const { key: held, argumentOf } = withWrappers(parent);
    const call = held === 'arguments' && argumentOf ? this.meanings.ofCallee(argumentOf) : undefined;
    return call?.role !== 'describe' || call.origins !== undefined || this.mayRepeat(parent);
  }

  /** A test function can be made in any way, so `pick(row)(title, fn)` may declare a test too. */
  private mayDeclareTest(place: Place<Call>): boolean {
    const { meanings } = this;
    const { role, name } = meanings.ofCallee(place);
    const [title, second] = argumentsOf(place.node);
    if (!title || (role ?? name) === 'describe' || place.node.callee.type === 'Super') return false;
    // As the first call of `it.skipIf(slow)(title, fn)`.
    if (withWrappers(place).key === 'callee' || loopCallOf(place, meanings)) return false;
    if (role === 'test' && (second || isText(title) || name === 'todo')) return true;
    return takesCallback(place, meanings);
  }
}

/** True of every format's output, also once it is compiled to CommonJS. */
function loadsRuntime(call: Place<Call>, meanings: Meanings): boolean {
  if (call.node.arguments[0]?.type !== 'NumericLiteral') return false;
  const { name, module = GLOBALS } = meanings.ofCallee(call);
  return name === 'forFile' && module !== GLOBALS;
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
