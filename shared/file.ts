/** All that the runtime knows about one test file. */
import { Attempts } from './extensions/attempts.js';
import { Registry } from './extensions/registry.js';
import { classifyBareHooks } from './hooks/bare.js';
import type { Hook, HookSite } from './hooks/hook.js';
import { planOncePerRow } from './hooks/once-per-row.js';
import type { Parameters } from './hooks/parameters.js';
import type { RecordedTest, Task } from './model.js';
import { recordFile } from '../reporter/capture/index.js';
import type { Runner } from './runner.js';
import { EachHooksError, type Site } from './site.js';
import type { Capture } from './tables/capture.js';
import type { Row, Table } from './tables/table.js';
import { Tree } from './tree.js';

export class TestFile {
  /** The table calls that are under way; those of `describe` tables nest. */
  readonly captures: Capture[] = [];
  readonly tables: Table[] = [];
  readonly rows = new Map<Task, Row>();
  readonly unpaired = new Map<Task, Table>();
  readonly hooks: Hook[] = [];
  readonly hookSites = new Map<Site, HookSite>();
  readonly extensions = new Registry();
  readonly attempts = new Attempts(this);
  private root: Task | undefined;
  private builtTree: Tree | undefined;
  private asksForTestInfo = false;

  constructor(readonly runner: Runner) {}

  get isCollected(): boolean {
    return this.root !== undefined;
  }

  /** Built on first use, so a file that only has tables never pays for it. */
  get tree(): Tree {
    if (!this.root) {
      throw new EachHooksError(
        `this version of ${this.runner.name} ran a hook without the signal that the file is collected. ` +
          'See the supported versions in docs/compatibility.md.',
      );
    }
    return (this.builtTree ??= new Tree(this.root, this));
  }

  /** Whether the adapter has to start and finish an attempt for each test. */
  get needsAttempts(): boolean {
    return this.asksForTestInfo || !this.extensions.isEmpty;
  }

  noteParameters({ asks }: Parameters): void {
    this.asksForTestInfo ||= asks.some(({ name }) => name === 'testInfo');
  }

  /** Takes every decision that needs the whole file. The adapter calls it before anything runs. */
  plan(root: Task): void {
    this.root = root;
    const hooks = this.hooks.filter(({ scope }) => this.tree.has(scope));
    classifyBareHooks(this, hooks);
    for (const hook of hooks) {
      if (!hook.isRowHook) continue;
      if (hook.isPerTest) this.noteParameters(hook.parameters);
      else hook.scopes = planOncePerRow(hook);
    }
    this.attempts.applySkips();

    const { runner } = this;
    recordFile({ runner: runner.name, path: runner.path, root, tests: () => this.recordedTests() });
  }

  private recordedTests(): RecordedTest[] {
    return Array.from(this.tree.root.tests(), (test) => ({
      node: test.task,
      rows: test.lineage.flatMap(({ row }) => row ?? []),
      ownRow: test.row,
      skipReason: this.attempts.skipReasons.get(test),
    }));
  }
}
