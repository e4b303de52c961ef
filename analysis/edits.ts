/** Turns a file's description into edits. docs/transforms.md shows the code that results. */
import type * as t from '@babel/types';
import type {
  CallbackLoop,
  Description,
  Edit,
  Hook,
  Marked,
  Origin,
  Plan,
  StatementLoop,
  Table,
} from './model.js';
import type { Settings } from './options.js';
import { freeName } from './prelude.js';
import { signatureOf } from './signature.js';
import {
  argumentsOf,
  type Call,
  hasDefault,
  isInlineFunction,
  isMember,
  isPath,
  parametersOf,
  unwrap,
  lastName,
  withoutDefault,
} from './syntax.js';
import { recordedTitle, titleText } from './title.js';

export interface Source {
  code: string;
  bareHooks: boolean;
  /** `line:column`, both from 1. */
  positionOf(node: t.Node): string;
  errorAt(node: t.Node, message: string): Error;
}

/** False only for code that cannot hold a table, a `withArgs` call or a loop that counts. */
export function mayNeedEdits(code: string, { loops }: Pick<Settings, 'loops'>): boolean {
  return (loops ? /\b(?:each|for|forEach|map)\b/ : /\beach\b|\.\s*for\b|\bfor\s*:|['"`]for['"`]/).test(code);
}

/** `undefined` if there is nothing to record. */
export function planEdits(description: Description, source: Source): Plan | undefined {
  const { tables, loops, marked } = description;
  return tables.length + loops.length + marked.length > 0
    ? new Planner(description, source).plan()
    : undefined;
}

const lengthOf = ({ node }: Edit): number => (node.end ?? 0) - (node.start ?? 0);

class Planner {
  private readonly edits: Edit[] = [];
  /** What a node gets as a part of a call or a loop. It goes around what the node gets for itself. */
  private readonly partEdits: Edit[] = [];
  private readonly helpers = new Map<string, string>();
  private readonly captured = new Set<t.Node>();

  constructor(
    private readonly description: Description,
    private readonly source: Source,
  ) {}

  plan(): Plan {
    const { tables, hooks, marked, loops, declared, takenNames } = this.description;
    for (const loop of loops) {
      if (loop.type === 'statement') this.planStatementLoop(loop);
      else this.planCallbackLoop(loop);
    }
    for (const call of declared) this.planDeclared(call);
    for (const item of marked) this.planMarked(item);
    for (const table of tables) this.planTable(table);
    for (const hook of hooks) this.planHook(hook);

    const local = (name: string): string => freeName(takenNames, name);
    return {
      edits: [...this.edits, ...this.partEdits].sort((a, b) => lengthOf(a) - lengthOf(b)),
      helpers: [...this.helpers].sort(([a], [b]) => (a < b ? -1 : 1)),
      locals: { forFile: local('_forFile'), loop: local('_loop'), item: local('_item') },
      hasHooks: false,
    };
  }

  private planTable({ call, origins, title, callbacks }: Table): void {
    const callee = unwrap(call.callee);
    const isDirect = origins[0]!.call === callee;
    for (const origin of origins) this.planCapture(origin, isDirect);
    if (isPath(callee)) this.edits.push({ type: 'reuse', node: call, helper: this.helper('reuse'), callee });
    else if (!isDirect) this.wrapPart(call.callee, 'reuse');

    const site = [this.source.positionOf(call)];
    for (const { argument, inner, fn, isMarked } of callbacks) {
      const parameters = fn && !isMarked && inner === argument ? parametersOf(fn) : undefined;
      if (parameters) site.push(signatureOf(parameters));
      const row = parameters?.[0] && withoutDefault(parameters[0]);
      const mayTakeWholeRow = (!isDirect || !origins[0]!.rows) && row && row.type !== 'ObjectPattern';
      if (!parameters || mayTakeWholeRow) this.wrapPart(argument, 'callback');
    }
    this.wrap(call, 'table', site.join(' '), ...(title ? [recordedTitle(title, this.source.code)] : []));
  }

  private planCapture({ call, method, rows }: Origin, isDirect: boolean): void {
    if (this.captured.has(call)) return;
    this.captured.add(call);
    if (rows) this.wrapPart(rows, method);
    else this.edits.push({ type: 'spread', node: call, helper: this.helper(`${method}Template`) });
    if (!isDirect) this.wrap(call, 'store');
  }

  private planMarked({ call, fn }: Marked): void {
    if (!fn) {
      throw this.source.errorAt(
        call,
        'each-hooks: withArgs takes one function, written inline or declared in this file, because its ' +
          'parameter names are read from the source. Call withArgs where the function is written.',
      );
    }
    const signature = signatureOf(parametersOf(fn));
    this.wrapPart(call.arguments[0]!, 'marked', `${this.source.positionOf(call)} ${signature}`);
  }

  private planHook({ call, name, callback: { argument, inner, fn, isMarked } }: Hook): void {
    if (!name) return;
    const callee = unwrap(call.callee);
    const isOfTest = isMember(callee) && /^(?:it|test)$|Test$/.test(lastName(callee.object) ?? '');
    const kind = isOfTest ? `test.${name}` : name;
    if (!fn || isMarked || inner !== argument) return this.wrapPart(argument, 'hook', kind);
    const parameters = parametersOf(fn);
    if (
      this.source.bareHooks &&
      this.description.tables.length > 0 &&
      parameters.length > (name.startsWith('around') ? 1 : 0)
    ) {
      this.wrapPart(argument, 'hook', `${kind} ${this.source.positionOf(call)} ${signatureOf(parameters)}`);
    }
  }

  private planStatementLoop({ node, labelled, patterns, names, body }: StatementLoop): void {
    const flag = node.type === 'ForStatement' ? ' counted' : '';
    const site = `${this.source.positionOf(node)}${flag} ${signatureOf(patterns)}`;
    if (node.type === 'ForOfStatement' && !node.await && patterns[0]!.type === 'ObjectPattern') {
      this.partEdits.push({ type: 'over', node: node.right });
    }
    this.partEdits.push({ type: 'next', node: body, names });
    this.edits.push({ type: 'loop', node: labelled, helper: this.helper('startLoop'), site });
  }

  private planCallbackLoop({ node, fn, patterns, names, awaits }: CallbackLoop): void {
    const callback = node.arguments[0]!;
    // A default's value exists only inside the function, and after an `await` another item may be the current one.
    if (isInlineFunction(callback) && (awaits.length > 0 || patterns.some(hasDefault))) {
      for (const expression of awaits) this.edits.push({ type: 'await', node: expression });
      this.edits.push({ type: 'bind', node: fn, helper: this.helper('bind'), names });
    }
    this.wrapPart(callback, 'eachItem', `${this.source.positionOf(node)} ${signatureOf(patterns)}`);
  }

  private planDeclared(call: Call): void {
    const titles = argumentsOf(call).slice(0, 1);
    const { code, positionOf } = this.source;
    this.wrap(call, 'declared', positionOf(call), ...titles.map((title) => titleText(title, code)));
  }

  private wrap(node: t.Node, method: string, ...extra: (string | t.Expression)[]): void {
    this.edits.push({ type: 'wrap', node, helper: this.helper(method), extra });
  }

  private wrapPart(node: t.Node, method: string, ...extra: string[]): void {
    this.partEdits.push({ type: 'wrap', node, helper: this.helper(method), extra });
  }

  /** `_table` is one node where `runtime.table` is three, and other plugins have to visit each. */
  private helper(method: string): string {
    if (!this.helpers.has(method))
      this.helpers.set(method, freeName(this.description.takenNames, `_${method}`));
    return this.helpers.get(method)!;
  }
}
