import type { Task } from '../model/task.js';
import type { Site } from '../util/site.js';
import { withoutUnderscores } from '../util/spelling.js';
import { isObject } from '../util/values.js';
import { bind, type Names, type Refuse, withKeys } from './names.js';

export type Method = 'each' | 'for' | 'loop';

export interface TableSource {
  site: Site;
  method: Method;
  /** The title as written. */
  template?: string | undefined;
  /** The `describe` that holds it; `undefined` at the top level. */
  scope: Task | undefined;
  /** Where the names are written, if not at `site`: a marked callback, or the head of a loop. */
  namesSite?: Site | undefined;
  headings?: readonly string[] | undefined;
}

/** One evaluation of a table call or of a loop. */
export class Table {
  readonly site: Site;
  readonly method: Method;
  readonly template: string | undefined;
  readonly scope: Task | undefined;
  readonly rows: Row[] = [];
  /** Why its tasks have no rows, when there is no telling which task belongs to which. */
  problem: string | undefined;
  /** Whether it was given no rows at all. */
  isEmpty = true;
  /** Whether its callback tells what it receives. */
  isWatched = false;
  /** What its callback has received. A wrapper that passes other arguments may have names of its own for the row. */
  received: 'nothing' | 'the row' | 'other arguments' = 'nothing';
  /** Called when `received` has turned out to be other arguments. */
  onOtherArguments: (() => void) | undefined;
  private allNames: Set<string> | undefined;

  constructor(private readonly source: TableSource) {
    ({ site: this.site, method: this.method, template: this.template, scope: this.scope } = source);
  }

  /** False when the transform could not see the callback's parameters. */
  get isReadable(): boolean {
    return this.callbackSite.signature !== undefined;
  }

  /** The names of any of its rows. With no rows, those that the source shows. */
  get names(): ReadonlySet<string> {
    if (this.allNames) return this.allNames;
    const names = new Set(this.source.headings?.map(withoutUnderscores));
    const add = (found: Names): void => found.forEach((_, name) => names.add(withoutUnderscores(name)));
    this.rows.forEach((row, at) => (at > 0 && row.isShapedLike(this.rows[at - 1]!)) || add(row.names));
    if (this.rows.length === 0) {
      add(bind(this.callbackSite.signature, [], this.refuse, this.method === 'for' ? 1 : Infinity));
    }
    names.delete('');
    return (this.allNames = names);
  }

  /** What the callback binds when it gets `args` for a row of `rowLength` values. */
  bind(args: readonly unknown[], rowLength: number, passesDone: boolean): ReturnType<typeof bind> {
    // A marked callback's parameters beyond the row are looked up, and so are no names.
    const slots = this.source.namesSite || this.method === 'for' ? rowLength : Infinity;
    return bind(this.callbackSite.signature, args, this.refuse, slots, passesDone ? rowLength : undefined);
  }

  noteCall(isRow: boolean): void {
    if (isRow) return void (this.received = 'the row');
    this.received = 'other arguments';
    this.onOtherArguments?.();
  }

  /** The place of the callback's parameter of that name, or -1. */
  positionOf(name: string): number {
    const elements = this.callbackSite.signature?.elements ?? [];
    return elements.findIndex((element) => element?.type === 'name' && element.name === name);
  }

  toString(): string {
    return this.loopSite ? `the loop at ${this.loopSite}` : `the table at ${this.site}`;
  }

  /** The head of the loop that gives the rows, if one does. */
  get loopSite(): Site | undefined {
    return this.method === 'loop' ? this.callbackSite : undefined;
  }

  private get callbackSite(): Site {
    return this.source.namesSite ?? this.site;
  }

  readonly refuse: Refuse = (reason) => {
    throw this.site.error(
      `the callback of ${this} takes this name from ${reason}, so its value is not known. ` +
        'Read the row from testInfo.values.',
    );
  };
}

export class Row {
  /** What a `describe` callback or a loop's head bound. A test's callback binds its names when it runs. */
  bound: Names | undefined;
  /** The value whose keys are names too. */
  item: unknown;
  /** The names whose values a hook or an extension was given. */
  taken: readonly string[] | undefined;
  /** The arguments of the test's callback, if they were not the row. */
  received: readonly unknown[] | undefined;

  constructor(
    readonly table: Table,
    readonly index: number,
    readonly values: readonly unknown[],
    readonly isTest: boolean,
    readonly passesDone = false,
  ) {
    this.item = values.length === 1 ? values[0] : undefined;
  }

  /** Whether it is sure to have no name that the other lacks. An object brings its own keys. */
  isShapedLike(other: Row): boolean {
    const { values, passesDone } = this;
    return !isObject(this.item) && values.length === other.values.length && passesDone === other.passesDone;
  }

  /** Built on each use: to keep them for every row would cost more memory than to build them costs time. */
  get names(): Names {
    const { table, values, bound } = this;
    return withKeys(bound ? new Map(bound) : table.bind(values, values.length, this.passesDone), this.item);
  }
}

/** The call that declared a test, and its title as written. */
export interface Declaration {
  site: Site;
  title: string | undefined;
}

/** Which task has which rows. */
export class Pairings {
  readonly tables: Table[] = [];
  /** Outermost first. A task has several when it is registered in a loop, or by a home-made `each`. */
  readonly rows = new Map<Task, Row[]>();
  /** The tasks of tables that have a `problem`. */
  readonly unpaired = new Map<Task, Table>();
  /** For the tests of calls that may run more than once. */
  readonly declarations = new Map<Task, Declaration>();
}
