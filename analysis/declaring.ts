/**
 * Finds a file's declaring code, the only code that is edited. Any other function keeps its text, because it may be
 * sent to a browser, or run before the runtime is loaded.
 */
import type * as t from '@babel/types';
import type { Binding, Scope } from './bindings.js';
import { callbackIn } from './callbacks.js';
import { callsAround, type Contents, isWithin, type Place } from './calls.js';
import { hookNameOf, isRunnersHook } from './hooks.js';
import { loopCallOf } from './loops.js';
import type { Meanings } from './meaning.js';
import {
  argumentsOf,
  type Call,
  chainOf,
  groupBy,
  isMember,
  lastName,
  onlyArgumentOf,
  unwrap,
} from './syntax.js';

export class DeclaringCode {
  /** Every node that holds a test, a `describe` or a table, or a call of a function that does. */
  readonly withTests = new Set<t.Node>();
  /** `undefined` is the top level. */
  readonly functions = new Set<t.Node | undefined>([undefined]);
  /** Mock calls, which runners move above the first line, and the functions that they call. */
  private readonly hoisted = new Set<t.Node | undefined>();

  constructor(
    private readonly contents: Contents,
    private readonly meanings: Meanings,
    private readonly isTestCode: boolean,
  ) {
    this.findHoisted();
    this.findHolders();
    this.followCalls();
  }

  has(place: Place): boolean {
    return this.functions.has(place.scope.fn) && !this.isHoisted(place);
  }

  isHoisted(place: Place): boolean {
    return this.hoisted.size > 0 && isWithin(place, this.hoisted);
  }

  isInTestOrHook(place: Place): boolean {
    const { meanings } = this;
    return callsAround(place).some(
      (call) => meanings.ofCallee(call).role === 'test' || hookNameOf(call, meanings),
    );
  }

  private findHoisted(): void {
    const { contents, meanings, hoisted } = this;
    for (const call of contents.calls) if (isMockCall(call, meanings)) hoisted.add(call.node);
    for (let size = 0; size < hoisted.size;) {
      size = hoisted.size;
      for (const call of contents.calls.filter((place) => this.isHoisted(place))) {
        for (const fn of [...this.calleesOf(call), ...this.functionsGivenTo(call)]) hoisted.add(fn);
      }
    }
  }

  /** The functions that hold a test, a `describe`, a table or a hook by its name. */
  private findHolders(): void {
    const { meanings, functions, withTests } = this;
    const callers = new Map<t.Node, Place<Call>[]>();
    const pending: Place<Call>[] = [];
    for (const call of this.contents.calls) {
      if (this.isHoisted(call)) continue;
      const callee = meanings.ofCallee(call).fn ?? loopCallOf(call, meanings)?.fn;
      if (callee && !callers.get(callee)?.push(call)) callers.set(callee, [call]);
      if (this.showsTest(call)) pending.push(call);
      else if (isRunnersHook(call, meanings)) {
        for (let place: Place | undefined = call; place; place = place.parent) functions.add(place.scope.fn);
      }
    }
    for (const call of pending) {
      for (let place: Place | undefined = call; place && !withTests.has(place.node); place = place.parent) {
        withTests.add(place.node);
        functions.add(place.scope.fn);
        callers.get(place.node)?.forEach((caller) => this.isInTestOrHook(caller) || pending.push(caller));
      }
    }
  }

  private showsTest(call: Place<Call>): boolean {
    const { meanings } = this;
    const { role, origins, fn, name } = meanings.ofCallee(call);
    if (meanings.isRunners(call)) return true;
    // What is left goes by a variable's spelling, and such names are common in other code.
    const isNamed = origins ?? (this.isTestCode && !fn && (role ?? TEST_METHODS.has(name)));
    const hasShape = Boolean(origins && role) || (Boolean(isNamed) && takesCallback(call, meanings));
    return hasShape && !this.isInTestOrHook(call);
  }

  /** Adds the functions that declaring code calls while tests are declared. */
  private followCalls(): void {
    const { contents, meanings, functions } = this;
    const callsIn = groupBy(contents.calls, ({ scope }) => scope.fn);
    for (const caller of functions) {
      for (const call of callsIn.get(caller) ?? []) {
        if (this.isHoisted(call)) continue;
        // A function that is also passed around may be sent away as text.
        if (!contents.passedNames.has(lastName(unwrap(call.node.callee)) ?? '')) {
          for (const fn of this.calleesOf(call)) functions.add(fn);
        }
        const loop = loopCallOf(call, meanings);
        if (loop?.isForEffect) functions.add(loop.fn);
        const { role, name } = meanings.ofCallee(call);
        if (!loop && (role ?? name) === 'describe') {
          for (const fn of this.functionsGivenTo(call)) functions.add(fn);
        }
      }
    }
  }

  /** Which of the file's objects a method is called on cannot be told, so each method with its name counts. */
  private calleesOf(call: Place<Call>): t.Node[] {
    const { fn, name = '' } = this.meanings.ofCallee(call);
    if (fn) return [fn];
    const methods = isMember(unwrap(call.node.callee)) && this.contents.methods.get(name);
    return methods && mayBeMadeHere(call.node.callee, call.scope) ? methods : [];
  }

  private functionsGivenTo({ node, scope }: Place<Call>): t.Node[] {
    return argumentsOf(node).flatMap((argument) => this.meanings.of(argument, scope).fn ?? []);
  }
}

/** False for what comes from an import or a global, as `server` does in `const server = createServer()`. */
function mayBeMadeHere(expression: t.Node, scope: Scope, seen = new Set<Binding>()): boolean {
  const root = chainOf(expression).at(-1)!;
  if (root.type === 'NewExpression') return mayBeMadeHere(root.callee, scope, seen);
  if (root.type === 'AwaitExpression') return mayBeMadeHere(root.argument, scope, seen);
  if (root.type !== 'Identifier') return true;
  const binding = scope.find(root.name);
  if (!binding || seen.has(binding)) return false;
  seen.add(binding);
  return binding.values.some(
    (value) => !value || ('node' in value && mayBeMadeHere(value.node, value.scope, seen)),
  );
}

/** Whether an argument after the first is a function of this file or an import, perhaps inside wrappers. */
export function takesCallback({ node, scope }: Place<Call>, meanings: Meanings): boolean {
  return argumentsOf(node).some((argument, index) => {
    if (index === 0) return false;
    const { inner, fn } = callbackIn(argument, scope, meanings, onlyArgumentOf);
    return fn !== undefined || Boolean(meanings.of(inner, scope).module);
  });
}

/** As in `kit.test(title, fn)` and `this.constructor.it(title, fn)`. */
const TEST_METHODS = new Set<string | undefined>(['it', 'test', 'describe']);

const MOCK_METHODS = new Set<string | undefined>(['mock', 'doMock', 'unstable_mockModule', 'hoisted']);
const MOCK_OBJECTS = new Set<string | undefined>(['jest', 'vi', 'vitest']);

function isMockCall(call: Place<Call>, meanings: Meanings): boolean {
  if (!MOCK_METHODS.has(meanings.ofCallee(call).name)) return false;
  // Jest's methods can be chained: `jest.unmock('a').mock('b', factory)`.
  return chainOf(call.node.callee).some(
    (node) => MOCK_OBJECTS.has(lastName(node)) || MOCK_OBJECTS.has(meanings.of(node, call.scope).name),
  );
}
