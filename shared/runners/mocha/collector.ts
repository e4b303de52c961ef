/** Follows what the files of one run register. Mocha puts them all into one root suite. */
import type { ReceivedHook } from '../../model/task.js';
import {
  type Globals,
  HOOK_KINDS,
  type HookEntry,
  innermostSuite,
  type MochaInstance,
  type Suite,
  suitesIn,
  type Test,
} from './internals.js';

type Child = Test | Suite;

/** What a suite has gained since it was first watched. Mocha keeps tests, suites and each kind of hook apart. */
interface Log {
  tasks: Child[];
  hooks: ReceivedHook[];
}

export class Collector {
  /** Known once a file has loaded. */
  mocha: MochaInstance | undefined;
  private readonly logs = new Map<Suite, Log>();
  private readonly paths = new Map<Child, string | undefined>();
  private readonly children = new Map<Suite, Child[]>();

  constructor(
    readonly root: Suite,
    private readonly globals: Globals | undefined,
    /** The file being loaded. */
    public path: string | undefined,
  ) {
    root.on('pre-require', (_: unknown, next: string) => (this.path = next));
    root.on('post-require', (_: unknown, __: string, mocha: MochaInstance) => {
      this.mocha = mocha;
      if (!mocha.options.delay) this.path = undefined;
    });
    // A helper that keeps the `it` of the first file to load it gives its tests that file's path.
    for (const event of ['test', 'suite']) root.on(event, (child: Child) => this.paths.set(child, this.path));
  }

  get currentSuite(): Suite {
    return (this.globals && innermostSuite(this.globals, this.root)) ?? this.root;
  }

  watch<Key extends keyof Log>(key: Key): () => Log[Key] {
    const list = this.logOf(this.currentSuite)[key];
    const start = list.length;
    return () => list.slice(start) as Log[Key];
  }

  /** Notes the whole tree, in the order in which it runs, before `.only` takes parts out. */
  keepTree(): void {
    for (const suite of suitesIn(this.root)) this.children.set(suite, [...suite.tests, ...suite.suites]);
  }

  childrenOf(suite: Suite): readonly Child[] {
    return this.children.get(suite) ?? [];
  }

  /** The test file that registered it. */
  pathOf(child: Child): string {
    return child.parent?.parent ? this.pathOf(child.parent) : (this.paths.get(child) ?? child.file ?? '');
  }

  private logOf(scope: Suite): Log {
    const known = this.logs.get(scope);
    if (known) return known;
    const log: Log = { tasks: [], hooks: [] };
    for (const event of ['test', 'suite']) scope.on(event, (child: Child) => log.tasks.push(child));
    for (const kind of HOOK_KINDS)
      scope.on(kind, (entry: HookEntry) => log.hooks.push({ kind, entry, given: entry.fn }));
    this.logs.set(scope, log);
    return log;
  }
}
