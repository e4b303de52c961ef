/** Turns a file's description into edits. docs/transforms.md shows the code that results. */
import type * as t from '@babel/types';
import { indirectCalleeOf, namesAskedBy } from './hooks.js';
import type {
  Callback,
  CallbackLoop,
  Description,
  Edit,
  Hook,
  ListedHook,
  Marked,
  ModuleFormat,
  Origin,
  Plan,
  StatementLoop,
  Table,
} from './model.js';
import type { Settings } from './options.js';
import { freeName } from './prelude.js';
import { signatureOf } from './signature.js';
import {
  type Call,
  hasDefault,
  isChainLink,
  isInlineFunction,
  isMember,
  isPath,
  lastName,
  parametersOf,
  receiverOf,
  unwrap,
} from './syntax.js';
import { titleOf } from './title.js';

export interface Source {
  code: string;
  bareHooks: boolean;
  format: ModuleFormat;
  takenNames: ReadonlySet<string>;
  /** `line:column`, both from 1. */
  positionOf(node: t.Node): string;
  errorAt(node: t.Node, message: string): Error;
}

const MAY_HAVE_TABLE = /\b(?:each|withValues)\b|\.\s*for\b|\bfor\s*:|['"`]for['"`]/;
const MAY_PASS_ON = /\b(?:before|after|around)(?:Each|All)?\(\s*[\w$.]+\s*[,)]/;
const MAY_HAVE_LOOP = /\b(?:for|forEach|forEachRight|eachRight|forOwn|forIn|map|flatMap|times)\b/;

/** False only for code that cannot hold a table, a marked function, a helper's hook or a loop that counts. */
export function mayNeedEdits(code: string, { loops }: Pick<Settings, 'loops'>): boolean {
  return MAY_HAVE_TABLE.test(code) || MAY_PASS_ON.test(code) || (loops && MAY_HAVE_LOOP.test(code));
}

/** `undefined` if there is nothing to record. */
export function planEdits(description: Description, source: Source): Plan | undefined {
  const { tables, loops, marked, hooks } = description;
  const passesOn = source.bareHooks && hooks.some(({ isPassedOn }) => isPassedOn);
  return passesOn || tables.length + loops.length + marked.length > 0
    ? new Planner(description, source).plan()
    : undefined;
}

const isWrapped = ({ argument, inner }: Callback): boolean => inner !== argument;

/** `make(log)` may call `log`, or may return a marked function of its own, so the runtime has to see both. */
const isWrappedByName = (callback: Callback): boolean =>
  isWrapped(callback) && !callback.isMarked && !isInlineFunction(callback.inner);

const isNameOrMember = (node: t.Node): boolean =>
  unwrap(node).type === 'Identifier' || isMember(unwrap(node));

class Planner {
  private readonly edits: Edit[] = [];
  /** What a node gets as a part of a call or a loop. It goes around what the node gets for itself. */
  private readonly partEdits: Edit[] = [];
  private readonly helpers = new Map<string, string>();
  private readonly captured = new Set<t.Node>();
  private readonly asks = new Set<string>();

  constructor(
    private readonly description: Description,
    private readonly source: Source,
  ) {}

  plan(): Plan {
    const { tables, hooks, listedHooks, marked, loops, declared, importsPackage } = this.description;
    for (const loop of loops) {
      if (loop.type === 'statement') this.planStatementLoop(loop);
      else this.planCallbackLoop(loop);
    }
    for (const call of declared) this.planDeclared(call);
    for (const item of marked) this.planMarked(item);
    for (const table of tables) this.planTable(table);
    for (const hook of hooks) this.planHook(hook);
    if (this.mayHaveBareHooks) for (const hook of listedHooks) this.planListedHook(hook);

    const { takenNames, format } = this.source;
    const asksForAny = importsPackage || marked.some(({ marker }) => marker === 'withArgs');
    const local = (name: string): string => freeName(takenNames, name);
    return {
      edits: this.edits.concat(this.partEdits),
      helpers: [...this.helpers].sort(([a], [b]) => (a < b ? -1 : 1)),
      locals: { forFile: local('_forFile'), loop: local('_loop'), item: local('_item') },
      asks: asksForAny ? '*' : [...this.asks].sort().join(' ') || undefined,
      format,
    };
  }

  private planTable({ call, origins, title, callbacks }: Table): void {
    const callee = unwrap(call.callee);
    const isDirect = origins[0]!.call === callee;
    for (const origin of origins) this.planCapture(origin, isDirect);
    if (isPath(callee)) this.edits.push({ type: 'reuse', node: call, helper: this.helper('reuse'), callee });
    else if (!isDirect) this.wrapPart(call.callee, 'reuse');

    const read = callbacks.find(({ fn }) => fn);
    const signature = read && !read.isMarked ? signatureOf(parametersOf(read.fn!)) : undefined;
    for (const callback of callbacks) {
      const { argument, inner, fn } = callback;
      // The runtime needs to know of patterns early: a `describe` runs its callback before the site is told.
      const patterns = signature && /[{[]/.test(signature) ? [signature] : [];
      this.wrapPart(fn ? inner : argument, 'callback', ...patterns);
      if (fn && isWrappedByName(callback)) this.wrapPart(argument, 'outer');
    }
    // Reading a variable again runs no code.
    const variable = title && unwrap(title).type === 'Identifier' && (unwrap(title) as t.Identifier);
    const written = title && !variable ? titleOf(title, this.source.code) : undefined;
    const flags = { computed: written?.isComputed, wrapped: read && isWrapped(read) };
    const recorded = variable ? [variable] : written ? [written.text] : [];
    this.wrap(call, 'table', this.siteOf(call, flags, signature), ...recorded);
  }

  private planCapture({ call, method, rows }: Origin, isDirect: boolean): void {
    if (this.captured.has(call)) return;
    this.captured.add(call);
    if (rows) this.wrapPart(rows, method);
    else this.edits.push({ type: 'spread', node: call, helper: this.helper(`${method}Template`) });
    if (!isDirect) this.wrap(call, 'store');
  }

  private planMarked({ call, marker, fn }: Marked): void {
    if (!fn) {
      throw this.source.errorAt(
        call,
        'each-hooks: withArgs takes one function, written inline or declared in this file, because its ' +
          'parameter names are read from the source. Call withArgs where the function is written.',
      );
    }
    const method = marker === 'withArgs' ? 'marked' : 'values';
    const signature = signatureOf(parametersOf(fn), this.source.code);
    this.wrapPart(call.arguments[0]!, method, this.siteOf(call, {}, signature));
  }

  private planHook(hook: Hook): void {
    const { call, callback } = hook;
    const { argument, inner, fn, isMarked } = callback;
    const site = this.siteOfBareHook(hook);
    if (site !== undefined) {
      this.wrapPart(inner, 'hookFn', site);
      if (isWrappedByName(callback)) this.wrapPart(argument, 'outer');
    } else if (isMarked) this.wrapPart(inner, 'hookFn');
    else if (fn && !isWrappedByName(callback)) return;
    // What is left may be marked: only the runtime can tell.
    else if (!fn && !hook.unreadFn && isWrapped(callback) && isNameOrMember(inner)) {
      this.wrapPart(inner, 'hookFn');
      this.wrapPart(argument, 'outer');
    } else if (fn || !(this.mayHaveBareHooks || (hook.isPassedOn && this.source.bareHooks)))
      this.wrapPart(argument, 'hookFn');
    else {
      const signature = hook.unreadFn && signatureOf(parametersOf(hook.unreadFn));
      this.wrapPart(
        argument,
        'hookFn',
        this.siteOf(call, { unread: true, called: hook.isCalled }, signature),
      );
    }

    if (!indirectCalleeOf(call)) this.planCallee(call, site !== undefined && hook.isInDoubt);
    this.wrap(call, 'hook');
  }

  /** Shows the runtime the object of a hook's method, and the callee itself where that may be someone else's. */
  private planCallee(call: Call, isInDoubt: boolean): void {
    const callee = unwrap(call.callee);
    const receiver = receiverOf(call);
    const key = isInDoubt ? lastName(callee) : undefined;
    if (receiver) this.wrapPart(receiver, 'receiver', ...(key === undefined ? [] : [key]));
    else if (isInDoubt && !isMember(callee) && !isChainLink(callee)) this.wrapPart(call.callee, 'receiver');
  }

  private planListedHook({ call, list }: ListedHook): void {
    this.wrapPart(list, 'hookList', this.siteOf(call, { unread: true }));
    this.wrap(call, 'hook');
  }

  private get mayHaveBareHooks(): boolean {
    return this.source.bareHooks && this.description.tables.length + this.description.loops.length > 0;
  }

  private siteOfBareHook({ call, name, callback, isCalled, isNamed }: Hook): string | undefined {
    if (!callback.fn || callback.isMarked || !this.mayHaveBareHooks) return undefined;
    const parameters = parametersOf(callback.fn);
    const own = parameters.slice(name?.startsWith('around') ? 1 : 0);
    if (own.length === 0) return undefined;
    for (const asked of namesAskedBy(own)) this.asks.add(asked);
    const flags = { wrapped: isWrapped(callback), called: isCalled, helper: !name, named: isNamed };
    return this.siteOf(call, flags, signatureOf(parameters, this.source.code));
  }

  private planStatementLoop({ node, labelled, patterns, names, body, showsTests }: StatementLoop): void {
    const flags = { counted: node.type === 'ForStatement', tests: showsTests };
    const site = this.siteOf(node, flags, signatureOf(patterns));
    if (node.type === 'ForOfStatement' && !node.await && patterns[0]!.type === 'ObjectPattern') {
      this.partEdits.push({ type: 'over', node: node.right });
    }
    this.partEdits.push({ type: 'next', node: body, names });
    this.edits.push({ type: 'loop', node: labelled, helper: this.helper('startLoop'), site });
  }

  private planCallbackLoop(loop: CallbackLoop): void {
    const { node, callback, fn, receiver, patterns, names, awaits, showsTests } = loop;
    // A default's value exists only inside the function, and after an `await` another item may be the current one.
    if (fn && awaits && isInlineFunction(callback) && (awaits.length > 0 || patterns.some(hasDefault))) {
      for (const expression of awaits) this.edits.push({ type: 'await', node: expression });
      this.edits.push({ type: 'bind', node: fn, helper: this.helper('bind'), names });
    }
    if (receiver) this.wrapPart(receiver, 'receiver');
    const flags = { tests: showsTests, builtin: receiver !== undefined };
    this.wrapPart(callback, 'eachItem', this.siteOf(node, flags, fn && signatureOf(patterns)));
  }

  private planDeclared(call: Call): void {
    const { text, isComputed } = titleOf(call.arguments[0]!, this.source.code);
    this.wrap(call, 'declared', this.siteOf(call, { computed: isComputed }), text);
  }

  private siteOf(node: t.Node, flags: Record<string, boolean | undefined>, signature?: string): string {
    let site = this.source.positionOf(node);
    for (const flag in flags) if (flags[flag]) site += ` ${flag}`;
    return signature ? `${site} ${signature}` : site;
  }

  private wrap(node: t.Node, method: string, ...extra: (string | t.Identifier)[]): void {
    this.edits.push({ type: 'wrap', node, helper: this.helper(method), extra });
  }

  private wrapPart(node: t.Node, method: string, ...extra: string[]): void {
    this.partEdits.push({ type: 'wrap', node, helper: this.helper(method), extra });
  }

  /** `_table` is one node where `runtime.table` is three, and other plugins have to visit each. */
  private helper(method: string): string {
    if (!this.helpers.has(method)) this.helpers.set(method, freeName(this.source.takenNames, `_${method}`));
    return this.helpers.get(method)!;
  }
}
