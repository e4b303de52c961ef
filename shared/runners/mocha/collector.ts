/** Follows what the files of one run register, by the events of its suites. Mocha puts them all into one root suite. */
import type { ReceivedHook } from '../../model/task.js';
import type { Fn } from '../../util/values.js';
import { DelayedFiles } from './delay.js';
import {
  HOOK_KINDS,
  type HookEntry,
  innermostSuite,
  type Loading,
  type MochaInstance,
  type Suite,
  suitesIn,
  type Test,
} from './internals.js';

export type Child = Test | Suite;

/** The test, `describe` or hook at the top level that holds it. */
export const topOf = (entry: Child | HookEntry): Child | HookEntry =>
  entry.parent?.parent ? topOf(entry.parent) : entry;

export class Collector {
  readonly root: Suite;
  /** Without the loader, it is known only once a file has loaded. */
  mocha: MochaInstance | undefined;
  /** The file being loaded. */
  private loading: string | undefined;
  private delayed: DelayedFiles | undefined;
  /** Of all suites, in the order of their registration. */
  private readonly tasks: Child[] = [];
  private readonly hooks: ReceivedHook[] = [];
  private readonly positions = new Map<Suite | undefined, number>();
  private readonly paths = new Map<Child | HookEntry, string | undefined>();
  private readonly children = new Map<Suite, Child[]>();
  /** The innermost suite whose function may still be running. */
  private open: Suite | undefined;

  constructor(
    { root, mocha, path }: Loading,
    /** The interface's own `before`. */
    private readonly before: Fn | undefined,
  ) {
    this.root = root;
    for (const suite of suitesIn(root)) this.follow(suite);
    this.begin(path, mocha);
    root.on('pre-require', (_: unknown, next: string, own: MochaInstance) => this.begin(next, own));
    root.on('post-require', (_: unknown, __: string, own: MochaInstance) => this.begin(undefined, own));
  }

  /** The test file whose code is declaring tests. */
  get path(): string | undefined {
    if (!this.delayed) return this.loading;
    const suite = this.currentSuite;
    return suite.parent ? this.pathOf(suite) : this.delayed.current(this.loading);
  }

  get currentSuite(): Suite {
    const { open, before, root } = this;
    if (open?.parent && before) this.open = innermostSuite(before, [root, open]);
    return this.open ?? root;
  }

  get lastTest(): Test | undefined {
    const last = this.tasks.at(-1);
    return last?.type && last;
  }

  /** The result gives what has been registered since, without the insides of a new `describe`. */
  watchTasks(): () => Child[] {
    const start = this.tasks.length;
    return () => this.tasks.slice(start).filter(({ parent }) => (this.positions.get(parent) ?? -1) < start);
  }

  watchHooks(): () => ReceivedHook[] {
    const [start, scope] = [this.hooks.length, this.currentSuite];
    return () => this.hooks.slice(start).filter(({ entry }) => (entry as HookEntry).parent === scope);
  }

  /** Notes a tree, in the order in which it runs, before `.only` takes parts out. */
  keepTree(top = this.root): void {
    this.delayed?.end();
    this.delayed = undefined;
    for (const suite of suitesIn(top)) this.children.set(suite, [...suite.tests, ...suite.suites]);
  }

  childrenOf(suite: Suite): readonly Child[] {
    return this.children.get(suite) ?? [];
  }

  /** The test file that registered it. */
  pathOf(entry: Child | HookEntry): string {
    const top = topOf(entry);
    return this.paths.get(top) ?? top.file ?? '';
  }

  private begin(path: string | undefined, mocha: MochaInstance | undefined): void {
    this.mocha = mocha;
    if (mocha?.options.delay) (this.delayed ??= new DelayedFiles(mocha.files)).enter(path ?? this.loading);
    this.loading = path;
  }

  private follow(suite: Suite): void {
    // Mocha's own `file` is that of the latest `it`, or of the one that a helper has kept.
    const notePath = (entry: Child | HookEntry): unknown => !suite.parent && this.paths.set(entry, this.path);
    this.open = suite;
    suite.on('test', (test: Test) => (notePath(test), this.tasks.push(test)));
    suite.on('suite', (inner: Suite) => {
      notePath(inner);
      this.positions.set(inner, this.tasks.push(inner) - 1);
      this.follow(inner);
    });
    for (const kind of HOOK_KINDS)
      suite.on(
        kind,
        (entry: HookEntry) => (notePath(entry), this.hooks.push({ kind, entry, given: entry.fn })),
      );
  }
}
