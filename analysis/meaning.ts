/** Follows an expression through imports and variables. A wrong guess is harmless: the runtime decides. */
import type * as t from '@babel/types';
import type { Binding, Scope, Value } from './bindings.js';
import type { Place } from './calls.js';
import type { Marker, Origin } from './model.js';
import { PACKAGE } from './prelude.js';
import {
  type Call,
  chainOf,
  type FunctionNode,
  isCall,
  isMember,
  isText,
  keyName,
  lastName,
  linkBefore,
  onlyArgumentOf,
  stringValue,
  unwrap,
} from './syntax.js';

/** `unknown` is for names such as `dbTest`, which may declare either. */
export type Role = 'test' | 'describe' | 'unknown';

export interface Meaning {
  /** The name of the global, export or member, before any renaming. */
  name?: string;
  /** The module that it is, if it has no name, or is an export of. Globals are exports of `GLOBALS`. */
  module?: string;
  /** For `it`, `describe` and their kin, behind any modifiers. */
  role?: Role;
  fn?: FunctionNode;
  /** For `it.each(rows)`: the calls that it may have come from. */
  origins?: Origin[];
  /** For an object literal, whose members may be tables. */
  object?: t.ObjectExpression;
  /** Where `object` is written. */
  scope?: Scope;
}

export const GLOBALS = '';
const NOTHING: Meaning = {};
const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'window']);
const LOADERS = new Set(['require', 'requireActual', 'importActual']);
/** What TypeScript and Babel put around `require`, for code that was compiled before it came here. */
const INTEROP_HELPERS = new Set([
  '__importStar',
  '__importDefault',
  '_interopRequireWildcard',
  '_interopRequireDefault',
]);

const RUNNERS_NAME = /^[xf]?(?:it|test|specify|describe|context|suite)$/;

function roleOfName(name: string): Role | undefined {
  if (/^[xf]?(?:it|test|specify)$/.test(name)) return 'test';
  if (/^[xf]?(?:describe|context|suite)$|^(?:describe|suite)[A-Z]|(?:Describe|Suite)$/.test(name)) {
    return 'describe';
  }
  return /^(?:it|test)[A-Z]|(?:It|Test)$/.test(name) ? 'unknown' : undefined;
}

const MODIFIER =
  /^(?:only|skip|todo|concurrent|sequential|serial|parallel|shuffle|failing|fails|each|for|skipIf|runIf|extend)$/;

function roleOfMember(owner: Role, name: string): Role {
  if (name === 'describe' || name === 'suite') return 'describe';
  // A library's own member, such as `it.layer`, may declare either, or nothing.
  return MODIFIER.test(name) ? owner : 'unknown';
}

export class Meanings {
  private readonly known = new Map<Binding | Call | string, Meaning>();
  private readonly members = new Map<t.Node, Map<string | undefined, t.Node>>();

  ofCallee(call: Place<Call>): Meaning {
    return (call.callee ??= this.calleeOf(call.node, call.scope));
  }

  /** Whether the callee is a global or an import that is named as a runner's `it` or `describe` is, behind any modifiers. */
  isRunners(call: Place<Call>): boolean {
    const { role = 'unknown' } = this.ofCallee(call);
    for (
      let node = role === 'unknown' ? undefined : unwrap(call.node.callee);
      node;
      node = linkBefore(node)
    ) {
      if (node.type !== 'Identifier' && !isMember(node)) continue;
      const { name = '', module } = this.of(node, call.scope);
      if (module !== undefined && RUNNERS_NAME.test(name)) return true;
    }
    return false;
  }

  /** `withValues` comes from the user's own module, so its name is all that there is to go by. */
  markerOf(node: t.Node, scope: Scope): Marker | undefined {
    if (!isCall(node)) return undefined;
    const { name, module } = this.calleeOf(node, scope);
    if (name === 'withArgs') return module === PACKAGE ? name : undefined;
    return name === 'withValues' ? name : undefined;
  }

  of(expression: t.Node, scope: Scope): Meaning {
    const node = unwrap(expression);
    switch (node.type) {
      case 'Identifier':
        return this.ofName(node.name, scope);
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const key = keyName(node.property, node.computed);
        // In-source tests take their functions from `import.meta.vitest`.
        if (unwrap(node.object).type === 'MetaProperty') return { module: key };
        return this.ofMember(this.of(node.object, scope), key);
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
        return this.ofLoad(node, scope) ?? resultOf(node, this.calleeOf(node, scope), scope.fn);
      case 'TaggedTemplateExpression':
        return resultOf(node, this.of(node.tag, scope), scope.fn);
      case 'ImportExpression':
        return { module: stringValue(node.source) };
      case 'AwaitExpression':
        return this.of(node.argument, scope);
      case 'SequenceExpression':
        return this.of(node.expressions.at(-1)!, scope);
      case 'ConditionalExpression':
        return either([this.of(node.consequent, scope), this.of(node.alternate, scope)]);
      case 'LogicalExpression':
        return either([this.of(node.left, scope), this.of(node.right, scope)]);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return { fn: node };
      case 'ObjectExpression':
        return { object: node, scope };
      default:
        return NOTHING;
    }
  }

  /** Kept for each link of a chain of calls, so that the chain is followed once. */
  private calleeOf(call: Call, scope: Scope): Meaning {
    if (call.callee.type === 'Identifier') return this.ofName(call.callee.name, scope);
    return this.known.get(call) ?? this.keep(call, this.of(call.callee, scope));
  }

  private keep(key: Binding | Call | string, meaning: Meaning): Meaning {
    this.known.set(key, meaning);
    return meaning;
  }

  private ofName(name: string, scope: Scope): Meaning {
    const binding = scope.find(name);
    const key = binding ?? name;
    return (
      this.known.get(key) ?? this.keep(key, binding ? this.ofVariable(name, binding) : this.ofGlobal(name))
    );
  }

  private ofGlobal(name: string): Meaning {
    return GLOBAL_OBJECTS.has(name) ? { module: GLOBALS } : this.ofMember({ module: GLOBALS }, name);
  }

  private ofVariable(name: string, binding: Binding): Meaning {
    // Set first, so that `var a = b, b = a` ends.
    this.keep(binding, NOTHING);
    const values = binding.values.map((value) => this.ofValue(value));
    const meaning = values.length === 1 && !binding.isAssigned ? values[0]! : either(values);
    // A variable named `context` is far more often a canvas or a request than Mocha's `describe`.
    const role = meaning.role ?? (name === 'context' ? undefined : roleOfName(name));
    return role === meaning.role ? meaning : { ...meaning, role };
  }

  private ofValue(value: Value | undefined): Meaning {
    if (!value) return NOTHING;
    const whole = 'module' in value ? { module: value.module } : this.of(value.node, value.scope);
    return value.keys.reduce((object: Meaning, key) => this.ofMember(object, key), whole);
  }

  private ofMember(owner: Meaning, name: string | undefined): Meaning {
    const { module, role, object, scope } = owner;
    if (name === undefined) return { role };
    if (module !== undefined && owner.name === undefined) {
      if (name === 'default') return owner;
      return { name, module, role: roleOfName(name) ?? role };
    }
    if (object) return { ...tableSpelledAs(this.memberOf(object, name), scope!.fn), name };
    return { name, role: role && roleOfMember(role, name) };
  }

  private memberOf(object: t.ObjectExpression, name: string): t.Node | undefined {
    if (!this.members.has(object)) {
      const properties = object.properties.filter((property) => property.type === 'ObjectProperty');
      this.members.set(object, new Map(properties.map((p) => [keyName(p.key, p.computed), p.value])));
    }
    return this.members.get(object)!.get(name);
  }

  private ofLoad({ callee, arguments: [first] }: Call, scope: Scope): Meaning | undefined {
    const name = callee.type === 'Import' ? 'require' : lastName(unwrap(callee));
    if (!first || name === undefined) return undefined;
    if (INTEROP_HELPERS.has(name)) return this.of(first, scope);
    return LOADERS.has(name) ? { module: stringValue(first) } : undefined;
  }
}

/** `holder` is the function that the call stands in. */
function resultOf(call: Origin['call'], { name, role, fn }: Meaning, holder: t.Node | undefined): Meaning {
  const method = name === 'each' || name === 'for' ? name : lastName(unwrap(calleeOf(call)));
  if (method !== 'each' && method !== 'for') {
    const table = fn && tableSpelledAs(returnedBy(fn), fn);
    return table ?? (role ? { role } : NOTHING);
  }
  const rows = isCall(call) ? onlyArgumentOf(call) : undefined;
  // As in `Symbol.for('key')`.
  if (!role && rows && isText(rows)) return NOTHING;
  return { role, origins: [{ call, method, rows, holder }] };
}

const calleeOf = (call: Origin['call']): t.Node => (isCall(call) ? call.callee : call.tag);

/** By its spelling alone, because following its names could lead back to the object or the function that gives it. */
function tableSpelledAs(value: t.Node | null | undefined, holder: t.Node | undefined): Meaning | undefined {
  const node = value && unwrap(value);
  if (!node || (!isCall(node) && node.type !== 'TaggedTemplateExpression')) return undefined;
  const root = lastName(chainOf(node).at(-1)!);
  const meaning = resultOf(node, { role: roleOfName(root ?? '') }, holder);
  return meaning.origins && meaning;
}

function returnedBy({ body }: FunctionNode): t.Node | null | undefined {
  if (body.type !== 'BlockStatement') return body;
  const last = body.body.at(-1);
  return last?.type === 'ReturnStatement' ? last.argument : undefined;
}

/** For `ok ? a : b`, `a || b` and an assigned variable. Never a function: its names could be the wrong ones. */
function either(meanings: Meaning[]): Meaning {
  if (meanings.every((meaning) => meaning === NOTHING)) return NOTHING;
  const only = <Item>(items: (Item | undefined)[]): Item | undefined => {
    const distinct = new Set(items.filter((item) => item !== undefined));
    return distinct.size === 1 ? [...distinct][0] : undefined;
  };
  const roles = meanings.map(({ role }) => role);
  const origins = new Map(meanings.flatMap(({ origins = [] }) => origins.map((one) => [one.call, one])));
  return {
    name: only(meanings.map(({ name }) => name)),
    role: only(roles) ?? (roles.some(Boolean) ? 'unknown' : undefined),
    origins: origins.size > 0 ? [...origins.values()] : undefined,
  };
}
