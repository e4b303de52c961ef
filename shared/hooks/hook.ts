/** A hook that is a row hook, or may turn out to be one when the whole file is known. */
import type { BlockAsker } from '../extensions/block-asker.js';
import type { HookKind, Task } from '../model/task.js';
import type { Table } from '../rows/table.js';
import type { Node } from '../rows/tree.js';
import type { Site } from '../util/site.js';
import type { Fn } from '../util/values.js';
import type { HookContext } from './context.js';
import type { Marked } from './marked.js';
import { type Ask, Parameters } from './parameters.js';

/** The scopes in which a once-per-row hook is called, with the error to raise there if it cannot run. */
export type Scopes = Map<Node, string | undefined>;

/**
 * - `row`: it gets its row.
 * - `undecided`: what a helper, a wrapper or the runner passes to it will show whether it wants one.
 * - `unreachable`: it takes a row name, but the runner has it by a way that no row can go. The user is told.
 * - `plain`: it is left as it is.
 *
 * Until the file is planned, this is what the hook will be if it turns out to take a row name.
 */
export type HookState = 'row' | 'undecided' | 'unreachable' | 'plain';

/** What is known about one hook in the source, over all its registrations, such as one for each `describe` row. */
export class Findings {
  /** The row names that make a bare hook a row hook. */
  readonly rowNames = new Set<string>();
  /** For a bare hook's names that are nearly row names, those row names. */
  readonly nearNames = new Map<string, string>();
  /** The optional names that have been checked for typos. */
  readonly checkedNames = new Set<string>();
  /** Whether it ran, or the user has heard why not. Either rules out a silent typo. */
  isAccountedFor = false;
  /** The tests that it was called for and did not fit, for as long as it has fitted none. */
  readonly unfitTests = new Set<Node>();
}

/** The user's function, as the transform recorded it. */
export interface HookSource {
  fn: Fn;
  site: Site;
  isMarked: boolean;
  /** Whether it was registered as `test.beforeAll` or the like, which gives it that test's fixtures. */
  isOnTest?: boolean;
  /** Whether it is bare, and what the runner holds may be a helper's own hook, which calls it. */
  isBehindHelper?: boolean;
  byName?: Marked['byName'];
}

export class Hook {
  readonly fn: Fn;
  readonly site: Site;
  readonly isMarked: boolean;
  readonly isOnTest: boolean;
  readonly isBehindHelper: boolean;
  readonly isPerTest: boolean;
  readonly isAround: boolean;
  readonly parameters: Parameters;
  /** The names that could make a bare hook a row hook. */
  readonly candidates: readonly Ask[];
  state: HookState = 'row';
  /** The `describe` that holds it. Set once the file is collected. */
  home!: Node;
  /** Where a once-per-row hook runs. */
  scopes: Scopes | undefined;
  /** The shared values that it asks for in those scopes. */
  readonly askers = new Map<Node, BlockAsker>();
  /** For the table that it last ran for: each parameter's place in a row, unless the hook needs more than that. */
  shortcut: { table: Table; names: string[]; positions: number[] | undefined } | undefined;

  constructor(
    readonly context: HookContext,
    source: HookSource,
    readonly kind: HookKind,
    readonly scope: Task | undefined,
    readonly findings: Findings,
  ) {
    ({ fn: this.fn, site: this.site, isMarked: this.isMarked } = source);
    this.isOnTest = source.isOnTest ?? false;
    this.isBehindHelper = source.isBehindHelper ?? false;
    this.isPerTest = kind.endsWith('Each');
    this.isAround = kind.startsWith('around');
    this.parameters = Parameters.of(this.site, this.isAround ? 1 : 0);
    this.candidates = this.parameters.notNamed(context.ownArguments.names);
  }

  /** Whether it is marked, or takes a name of a table in its scope. */
  get hasRowNames(): boolean {
    return this.isMarked || this.findings.rowNames.size > 0;
  }

  toString(): string {
    return `the ${this.kind} hook at ${this.site}`;
  }
}
