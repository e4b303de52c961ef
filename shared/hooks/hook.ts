/** A hook that is a row hook, or may turn out to be one when the whole file is known. */
import type { TestFile } from '../file.js';
import type { Fn, Task } from '../model.js';
import type { Site } from '../site.js';
import type { Node } from '../tree.js';
import { isRunners, warnOfTypo } from './bare.js';
import { type Call, Lookup } from './lookup.js';
import type { Scopes } from './once-per-row.js';
import { type Ask, Parameters } from './parameters.js';

export type Kind = `${'before' | 'after' | 'around'}${'Each' | 'All'}`;

/** Shared by every registration of one hook in the source, such as one for each row of a `describe` table. */
export class HookSite {
  /** The row names that make a bare hook a row hook. */
  readonly triggers = new Set<Ask>();
  /** The row names that a bare hook's names are nearly. */
  readonly suspects = new Map<Ask, string>();
  /** Whether it ran or reported its own error, either of which rules out a silent typo. */
  isAccountedFor = false;
  /** The tests that it did not fit, for as long as it has fitted none. */
  readonly met = new Set<Node>();
}

export class Hook {
  readonly kind: Kind;
  /** Whether it was registered as `test.beforeAll` or the like, which gives it that test's fixtures. */
  readonly isOnTest: boolean;
  readonly parameters: Parameters;
  readonly shared: HookSite;
  /** Where a once-per-row hook runs. */
  scopes: Scopes | undefined;

  constructor(
    readonly file: TestFile,
    readonly fn: Fn,
    readonly site: Site,
    registeredAs: string,
    readonly isMarked: boolean,
    readonly scope: Task | undefined,
  ) {
    this.isOnTest = registeredAs.startsWith('test.');
    this.kind = registeredAs.replace('test.', '') as Kind;
    this.parameters = Parameters.of(site, this.isAround ? 1 : 0);
    this.shared = file.hookSites.get(site) ?? new HookSite();
    file.hookSites.set(site, this.shared);
  }

  get isRowHook(): boolean {
    return this.isMarked || this.shared.triggers.size > 0;
  }

  get isPerTest(): boolean {
    return this.kind.endsWith('Each');
  }

  get isAround(): boolean {
    return this.kind.startsWith('around');
  }

  get node(): Node {
    return this.file.tree.nodeOf(this.scope);
  }

  toString(): string {
    return `the ${this.kind} hook at ${this.site}`;
  }

  /** `args` are the runner's own arguments, for a bare hook that turns out to be none of ours. */
  run(task: Task, call: Call, args: unknown[]): unknown {
    const node = this.file.tree.nodeOf(task);
    if (isRunners(this, call)) {
      warnOfTypo(this, (ask) => !call.holderOf(ask));
      return this.isPerTest || node === this.node ? this.fn.apply(call.self, args) : this.pass(call);
    }
    if (this.scopes && !this.scopes.has(node)) return this.pass(call);
    const problem = this.scopes?.get(node);
    if (problem) return this.fail(problem);
    if (this.kind === 'afterEach') this.file.attempts.endBody(node);

    const lookup = new Lookup(this.file, node, this.parameters, call);
    if (lookup.missing) {
      if (lookup.usesRow) return this.fail(lookup.describeMissing(`${this}`));
      if (!this.shared.isAccountedFor) this.shared.met.add(node);
      return this.pass(call);
    }
    this.shared.isAccountedFor = true;
    this.parameters.assertNamed(this.site, this);
    return this.kind === 'afterEach' && lookup.isDoomed ? undefined : lookup.call(this.fn);
  }

  /** An `around` hook that does not run must still let the test run. */
  private pass({ leading }: Call): unknown {
    return this.isAround ? (leading[0] as Fn)() : undefined;
  }

  private fail(message: string): never {
    this.shared.isAccountedFor = true;
    throw this.site.error(message);
  }
}
