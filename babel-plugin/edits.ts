/** Decides what to record about a file. docs/internals.md describes the calls that result. */
import type { NodePath, Scope } from '@babel/traverse';
import type * as t from '@babel/types';
import { Aliases } from './aliases.js';
import { type Place, scopeAt } from './calls.js';
import type { Origin } from './meaning.js';
import { isTransformed } from './prelude.js';
import { signatureOf } from './signature.js';
import { type Call, type FunctionNode, parametersOf, unwrap } from './syntax.js';
import { recordedTitle } from './title.js';

export type Edit =
  /** `node` becomes `_method(node, ...extra)`. */
  | { type: 'wrap'; method: string; extra: (string | t.Expression)[] }
  /** The template or the arguments of `node` pass through the runtime: `it.each(..._method`a`)`. */
  | { type: 'spread'; method: string }
  /** `node` becomes `(_reuse(name), node)`, which keeps the callee, and so the test's location. */
  | { type: 'reuse'; name: t.Identifier };

/** A node's edits apply from the inside out. */
export type Edits = Map<t.Node, Edit[]>;

export interface Source {
  program: NodePath<t.Program>;
  code: string;
  calls: Place<Call>[];
  bareHooks: boolean;
  /** `line:column`, both from 1. */
  positionOf(node: t.Node): string;
  errorAt(node: t.Node, message: string): Error;
}

/** False only for code that cannot hold a table or a `withArgs` call. */
export function mayNeedEdits(code: string): boolean {
  return /\beach\b|\.\s*for\b|\bfor\s*:|['"`]for['"`]/.test(code);
}

export function planEdits(source: Source): Edits {
  return isTransformed(source.program.node) ? new Map() : new Planner(source).plan();
}

class Planner {
  private readonly edits: Edits = new Map();
  private readonly aliases: Aliases;
  private readonly captured = new Set<t.Node>();
  private readonly hooks: { call: t.CallExpression; kind: string; fn: FunctionNode | undefined }[] = [];
  private hasTable = false;

  constructor(private readonly source: Source) {
    this.aliases = new Aliases(source.program.scope);
  }

  plan(): Edits {
    for (const place of this.source.calls) {
      const call = place.node;
      if (call.type !== 'CallExpression') continue;
      const scope = (): Scope => scopeAt(place);
      const callee = this.aliases.meaningOfCallee(call.callee, scope);
      const first = call.arguments[0];
      if (callee?.is === 'table') this.planTable(call, callee.origins, scope);
      else if (callee?.is === 'withArgs') this.planMarked(call, scope);
      else if (callee?.is === 'hook' && first && first.type !== 'SpreadElement') {
        this.hooks.push({ call, kind: callee.kind, fn: this.functionOf(first, scope) });
      }
    }
    if (this.edits.size > 0) for (const { call, kind, fn } of this.hooks) this.planHook(call, kind, fn);
    return this.edits;
  }

  private planTable(call: t.CallExpression, origins: Origin[], scope: () => Scope): void {
    this.hasTable = true;
    const callee = unwrap(call.callee);
    const isDirect = origins[0]?.call === callee;
    for (const origin of origins) this.planCapture(origin, isDirect);
    if (callee.type === 'Identifier') this.add(call, { type: 'reuse', name: callee });
    else if (!isDirect) this.wrap(call.callee, 'reuse');

    const spreadAt = call.arguments.findIndex((argument) => argument.type === 'SpreadElement');
    const [title, ...others] = spreadAt < 0 ? call.arguments : call.arguments.slice(0, spreadAt);
    const mayBeTemplate = !isDirect || !hasOneArgument(origins[0]!);
    const fn = this.planCallback(others.slice(0, 2), mayBeTemplate, scope);
    this.wrap(call, 'table', this.site(call, fn), ...(title ? [recordedTitle(title, this.source.code)] : []));
  }

  private planCapture(origin: Origin, isDirect: boolean): void {
    const { call, method } = origin;
    if (this.captured.has(call)) return;
    this.captured.add(call);
    if (hasOneArgument(origin)) this.wrap((call as t.CallExpression).arguments[0]!, method);
    else this.add(call, { type: 'spread', method: `${method}Template` });
    if (!isDirect) this.wrap(call, 'store');
  }

  /** The runtime sees a callback only when it may be marked, or may name a template's whole row. */
  private planCallback(
    candidates: t.Node[],
    mayBeTemplate: boolean,
    scope: () => Scope,
  ): FunctionNode | undefined {
    for (const candidate of candidates) {
      const fn = this.functionOf(candidate, scope);
      if (!fn) continue;
      const [first] = parametersOf(fn);
      const row = first?.type === 'AssignmentPattern' ? first.left : first;
      if (mayBeTemplate && row && row.type !== 'ObjectPattern') this.wrap(candidate, 'callback');
      return fn;
    }
    for (const candidate of candidates) {
      const { type } = unwrap(candidate);
      if (type !== 'ObjectExpression' && type !== 'NumericLiteral') this.wrap(candidate, 'callback');
    }
    return undefined;
  }

  private planMarked(call: t.CallExpression, scope: () => Scope): void {
    const [argument, surplus] = call.arguments;
    const fn = argument && !surplus ? this.functionOf(argument, scope) : undefined;
    if (!argument || !fn) {
      throw this.source.errorAt(
        call,
        'each-hooks: withArgs takes one function, written inline or declared in this file, because its ' +
          'parameter names are read from the source. Call withArgs where the function is written.',
      );
    }
    this.wrap(argument, 'marked', this.site(call, fn));
  }

  private planHook(call: t.CallExpression, kind: string, fn: FunctionNode | undefined): void {
    const callback = call.arguments[0]!;
    // Without a function to read, the hook may be marked: only the runtime can tell.
    if (!fn) return this.wrap(callback, 'hook', kind);
    const runnersParameters = kind.includes('around') ? 1 : 0;
    if (this.source.bareHooks && this.hasTable && parametersOf(fn).length > runnersParameters) {
      this.wrap(callback, 'hook', `${kind} ${this.site(call, fn)}`);
    }
  }

  private functionOf(node: t.Node, scope: () => Scope): FunctionNode | undefined {
    const meaning = this.aliases.meaningOf(node, scope);
    return meaning?.is === 'function' ? meaning.node : undefined;
  }

  private site(call: t.Node, fn: FunctionNode | undefined): string {
    const position = this.source.positionOf(call);
    return fn ? `${position} ${signatureOf(fn)}` : position;
  }

  private wrap(node: t.Node, method: string, ...extra: (string | t.Expression)[]): void {
    this.add(node, { type: 'wrap', method, extra });
  }

  private add(node: t.Node, edit: Edit): void {
    this.edits.set(node, [...(this.edits.get(node) ?? []), edit]);
  }
}

/** Anything else is a template, or what a compiler made of one. */
function hasOneArgument({ call }: Origin): boolean {
  return (
    call.type === 'CallExpression' &&
    call.arguments.length === 1 &&
    call.arguments[0]!.type !== 'SpreadElement'
  );
}
