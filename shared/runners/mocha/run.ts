/** One run of Mocha: a root suite, and the files that share it. */
import type { TestFile } from '../../file/test-file.js';
import type { Collector } from './collector.js';
import { MochaFile, type PlanFiles, PROCESS } from './file.js';
import { type MochaRunner, onceDeclared, type Suite, type Test } from './internals.js';
import { Progress } from './progress.js';

export class Run {
  readonly root: Suite;
  isUnderWay = false;
  readonly progress: Progress;
  private readonly files = new Map<string, MochaFile>();
  private onStart: ((runner: MochaRunner) => void) | undefined;
  private plan: PlanFiles | undefined;
  private isPrepared = false;

  constructor(
    private readonly collector: Collector,
    readonly setUp: TestFile | undefined,
  ) {
    this.root = collector.root;
    this.progress = new Progress(this.root);
  }

  /** Once tests run, any file will do, since all that is asked of it is whether it is collected. */
  currentFile(): TestFile | undefined {
    const path = this.isPrepared ? '' : this.collector.path;
    return path === undefined ? undefined : this.fileAt(path).file;
  }

  attach(runner: MochaRunner): void {
    if (!this.isPrepared) onceDeclared(this.root, () => (this.plan = this.prepare()));
    this.progress.watch(runner);
    runner.prependListener('start', () => {
      if (this.plan) this.onStart = this.plan();
      this.plan = undefined;
      this.onStart?.(runner);
      this.isUnderWay = true;
    });
    runner.prependListener('end', () => (this.isUnderWay = false));
  }

  /** For a runtime that is first loaded by a running test, and so has no rows to give. */
  joinLate(): void {
    const outside = this.fileAt('');
    this.isPrepared = true;
    outside.file.plan(outside);
  }

  private fileAt(path: string): MochaFile {
    const file = this.files.get(path) ?? new MochaFile(path, this.collector, this.progress);
    this.files.set(path, file);
    return file;
  }

  readonly fileOf = (task: Test | Suite): MochaFile => this.fileAt(this.collector.pathOf(task));

  private prepare(): PlanFiles {
    this.collector.keepTree();
    // It holds the root hooks of set-up files.
    this.fileAt('');
    this.isPrepared = true;
    for (const child of this.collector.childrenOf(this.root)) this.fileOf(child).children.push(child);
    const files = [...this.files.values()];
    if (PROCESS.prepareHooks) return PROCESS.prepareHooks(this, files);
    return () => {
      for (const runner of files) runner.file.plan(runner);
      this.progress.skipEmptiedSuites();
      return undefined;
    };
  }
}
