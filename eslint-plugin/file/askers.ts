/** The functions whose parameters are looked up by name: hooks, and test callbacks marked with `withArgs` or `withValues`. */
import type * as t from '@babel/types';
import { type Place, withWrappers } from '../../analysis/calls.js';
import { GLOBALS } from '../../analysis/meaning.js';
import type { Description, Hook, Marked } from '../../analysis/model.js';
import {
  type Call,
  type FunctionNode,
  isMember,
  keyName,
  parametersOf,
  unwrap,
  withoutDefault,
} from '../../analysis/syntax.js';
import { withoutUnderscores } from '../../shared/util/spelling.js';
import type { Code } from './code.js';
import { isRunner, runnersNames } from './runners.js';

export interface Asker {
  /** The call of the hook or the test, or else of the marker. */
  place: Place<Call>;
  /**
   * `unknown` is a marked function that is stored or passed on, a call that only looks like a hook,
   * and a bare hook whose wrapper may supply its names.
   */
  kind: 'hook' | 'test' | 'unknown';
  hook: Hook | undefined;
  fn: FunctionNode;
  isMarked: boolean;
  /** The `Row` of `withValues<Row>(…)`. */
  rowType: t.Node | undefined;
  asks: Ask[];
  /** Whether a rest element takes all the other names. */
  hasRest: boolean;
}

export interface Ask {
  /** Without leading underscores. */
  name: string;
  spelling: string;
  /** The parameter's identifier, or the key. */
  node: t.Node;
  /** The parameter, without its default. It has the annotation. */
  parameter: t.Node;
  /** Set for a key of an object pattern. */
  property: t.ObjectProperty | undefined;
  /** Whether it has a default or a `?`. */
  isOptional: boolean;
  /** Whether the runner supplies it, or the file's own calls of the function do. Then it makes no bare hook a row hook. */
  isSupplied: boolean;
}

/** These pass their function no arguments of their own. Any other wrapper may, as Angular's `inject` does. */
const PLAIN_WRAPPERS = new Set<string | undefined>(['fakeAsync', 'waitForAsync']);

export function askersOf({ hooks, marked }: Description, code: Code, bareHooks: boolean): Asker[] {
  const askers: Asker[] = [];
  const markedByCall = new Map<t.Node, Marked>(marked.map((item) => [item.call, item]));
  const usedByHooks = new Set<t.Node>();
  for (const hook of hooks) {
    const place = code.placeOf(hook.call);
    const { node } = code.valueOf({ node: hook.callback.inner, scope: place.scope });
    const item = markedByCall.get(node);
    const isMarked = item !== undefined;
    const fn = (item ?? hook.callback).fn;
    usedByHooks.add(node);
    if (!fn || !(isMarked || bareHooks)) continue;
    const kind =
      isMarked || (isRunnersHook(hook.name, place, code) && !mayGetWrappersArguments(hook, place, code))
        ? 'hook'
        : 'unknown';
    // The first parameter of an `around` hook is the runner's.
    const parameters = parametersOf(fn).slice(hook.name?.startsWith('around') ? 1 : 0);
    askers.push({
      place,
      kind,
      hook,
      fn,
      isMarked,
      rowType: rowTypeOf(item),
      ...asksIn(parameters, code, hook),
    });
  }
  for (const item of marked) {
    const { call, fn } = item;
    if (!fn || usedByHooks.has(call)) continue;
    const own = code.placeOf(call);
    const test = testAround(own, code);
    const kind = test ? 'test' : 'unknown';
    askers.push({
      place: test ?? own,
      kind,
      hook: undefined,
      fn,
      isMarked: true,
      rowType: rowTypeOf(item),
      ...asksIn(parametersOf(fn), code),
    });
  }
  return askers.filter(({ asks, hasRest }) => asks.length > 0 || hasRest);
}

const rowTypeOf = (marked: Marked | undefined): t.Node | undefined =>
  marked?.marker === 'withValues' ? marked.call.typeArguments?.params[0] : undefined;

/** The runtime can wait and see that `router.beforeEach(guard)` is no hook. A lint rule has to go by its origin. */
export function isRunnersHook(name: string | undefined, place: Place<Call>, { meanings }: Code): boolean {
  if (name === undefined) return false;
  const { module, role } = meanings.ofCallee(place);
  if (role || module === GLOBALS || isRunner(module)) return true;
  return module !== undefined && !isMember(unwrap(place.node.callee));
}

function mayGetWrappersArguments({ callback }: Hook, hook: Place<Call>, code: Code): boolean {
  const { argument, inner } = callback;
  if (argument === inner) return false;
  const wrapper = unwrap(argument) as Call;
  return (
    wrapper.arguments[0] !== inner || !PLAIN_WRAPPERS.has(code.meanings.of(wrapper.callee, hook.scope).name)
  );
}

function testAround(marked: Place, code: Code): Place<Call> | undefined {
  const { key, argumentOf: call } = withWrappers(marked);
  if (key !== 'arguments' || !call) return undefined;
  return code.meanings.ofCallee(call).role ? call : testAround(call, code);
}

function asksIn(parameters: t.Node[], code: Code, hook?: Hook): Pick<Asker, 'asks' | 'hasRest'> {
  const isRunnersName = runnersNames(code.contents.imports, hook?.name);
  const asks: Ask[] = [];
  let hasRest = false;
  for (const written of parameters) {
    const parameter = withoutDefault(written);
    const ask = (spelling: string | undefined, node: t.Node, property?: t.ObjectProperty): void => {
      const name = withoutUnderscores(spelling ?? '');
      if (!name) return;
      const isKey = property !== undefined;
      const isOptional = [written, property?.value].some(
        (part) => part?.type === 'AssignmentPattern' || (part as t.Identifier | undefined)?.optional,
      );
      const isSupplied = (hook?.isCalled && (isOptional || isKey)) || isRunnersName(name, isKey);
      asks.push({ name, spelling: spelling!, node, parameter, property, isOptional, isSupplied });
    };
    if (parameter.type === 'Identifier') ask(parameter.name, parameter);
    for (const property of parameter.type === 'ObjectPattern' ? parameter.properties : []) {
      if (property.type === 'RestElement') hasRest = true;
      else ask(keyName(property.key, property.computed), property.key, property);
    }
  }
  return { asks, hasRest };
}
