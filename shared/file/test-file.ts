/** The tables and loops of one test file. This is all of the core that a file without row hooks loads. */
import type { Listener, Observer, RecordedTest } from '../listener.js';
import { REQUESTS } from '../model/requests.js';
import type { Task } from '../model/task.js';
import { textOf } from '../rows/capture.js';
import { Loops } from '../rows/loop.js';
import { Pairings } from '../rows/table.js';
import { type Node, Tree } from '../rows/tree.js';
import type * as selectionPart from '../selection/index.js';
import { EachHooksError } from '../util/errors.js';
import { loadPart } from '../util/realm.js';
import type { Site } from '../util/site.js';
import type { FileHooks } from './file-hooks.js';
import { LoopCalls } from './loop-calls.js';
import type { Plan } from './plan.js';
import type { Recording, Runner } from './runner.js';
import { TableCalls } from './table-calls.js';

export class TestFile implements Recording {
  readonly tableCalls: TableCalls;
  readonly loopCalls: LoopCalls;
  /** Set once the file may have a row hook, a marked function or an extension. */
  hooks: FileHooks | undefined;
  private readonly pairings = new Pairings();
  private readonly loops: Loops;
  private root: Task | undefined;
  private builtTree: Tree | undefined;
  private leftOut: ReadonlySet<Node> | undefined;

  constructor(readonly runner: Runner) {
    this.tableCalls = new TableCalls(runner, runner.tableSyntax, this.pairings);
    this.loops = new Loops(runner, runner, this.pairings);
    this.loopCalls = new LoopCalls(this.loops, this);
  }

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
    return (this.builtTree ??= new Tree(this.root, this.runner, this.pairings));
  }

  readonly nodeOf = (task: Task | undefined): Node => this.tree.nodeOf(task);

  /** Names the call that may just have registered a test. Of nested calls the inner one comes first, and counts. */
  declare(site: Site, title: unknown): void {
    const { declarations, rows } = this.pairings;
    const test = this.runner.lastTest();
    if (test && !declarations.has(test) && !rows.has(test))
      declarations.set(test, { site, title: textOf(title) });
  }

  /**
   * Takes every decision that needs the whole file. The adapter calls it before anything runs, and applies the result.
   * There is none for a file with nothing but tables.
   */
  plan(root: Task): Plan | undefined {
    this.endCollection(root);
    this.leftOut = this.partIfRequested<typeof selectionPart>('selection')?.select(
      this.tree.root,
      this.runner,
    );
    const plan = this.hooks?.plan();

    const { name, path } = this.runner;
    const tests = (): Iterable<RecordedTest> => this.recordedTests();
    const observe = (observer: Observer): void => this.hooks?.observe(observer);
    this.partIfRequested<Listener>('capture')?.recordFile({ runner: name, path, root, tests, observe });
    return plan;
  }

  endCollection(root: Task): void {
    if (this.root) return;
    this.root = root;
    this.tableCalls.settle();
    this.loops.settle();
  }

  private partIfRequested<Part>(name: string): Part | undefined {
    return REQUESTS[name]!.some((setting) => this.runner.setting(setting)) ? loadPart<Part>(name) : undefined;
  }

  /** One at a time, because a list of them all takes much memory in a large file. */
  private *recordedTests(scope = this.tree.root, outer = scope.rows): Generator<RecordedTest> {
    const marks = this.hooks?.attempts?.marks;
    for (const node of scope.children ?? []) {
      const rows = outer.length > 0 ? outer.concat(node.rows) : node.rows;
      if (node.children) yield* this.recordedTests(node, rows);
      else
        yield {
          node: node.task,
          rows,
          ownRow: node.row,
          written: this.pairings.declarations.get(node.task),
          skipReason: marks?.skipReasons.get(node),
          knownFailure: marks?.knownFailures.get(node)?.reason,
          leftOut: this.leftOut?.has(node) || undefined,
        };
    }
  }
}
