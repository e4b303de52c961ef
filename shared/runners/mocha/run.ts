/** One run of Mocha: a root suite, and the files that share it. */
import type { TestFile } from '../../file/test-file.js';
import { type Child, type Collector, topOf } from './collector.js';
import { MochaFile, type PlanFiles, PROCESS } from './file.js';
import { type HookEntry, hooksOf, type MochaRunner, onceDeclared, type Suite } from './internals.js';
import { Progress } from './progress.js';

export class Run {
  readonly root: Suite;
  isUnderWay = false;
  readonly progress: Progress;
  private readonly files = new Map<string, MochaFile>();
  private onStart: ((runner: MochaRunner) => void) | undefined;
  private plan: PlanFiles | undefined;
  private isPrepared = false;
  /** The `before` hook that is running, which may declare more tests. */
  private declaring: { hook: HookEntry; added: () => Child[]; file?: MochaFile } | undefined;
  private readonly lateFiles = new Map<object, MochaFile>();

  constructor(
    private readonly collector: Collector,
    readonly setUp: TestFile | undefined,
  ) {
    this.root = collector.root;
    this.progress = new Progress(this.root);
  }

  /** Once tests run, any file will do, since all that is asked of it is whether it is collected. */
  currentFile(): TestFile | undefined {
    if (this.declaring && this.collector.currentSuite.parent) return this.lateFile()!.file;
    const path = this.isPrepared ? '' : this.collector.path;
    return path === undefined ? undefined : this.fileAt(path).file;
  }

  lateFile(): MochaFile | undefined {
    const { declaring, collector, progress } = this;
    const owner = declaring && this.fileOf(declaring.hook);
    return owner && (declaring.file ??= new MochaFile(owner.path, collector, progress, owner));
  }

  attach(runner: MochaRunner): void {
    if (!this.isPrepared) onceDeclared(this.root, () => (this.plan = this.orFail(() => this.prepare())));
    this.progress.watch(runner);
    runner.prependListener('start', () => {
      if (this.plan) this.onStart = this.orFail(this.plan);
      this.plan = undefined;
      this.onStart?.(runner);
      this.isUnderWay = true;
    });
    runner.on('hook', (hook: HookEntry) => {
      if (hook.title.startsWith('"before all"'))
        this.declaring = { hook, added: this.collector.watchTasks() };
    });
    for (const event of ['hook end', 'fail']) runner.on(event, () => this.planLate(runner));
    runner.prependListener('end', () => (this.isUnderWay = false));
  }

  /** For a runtime that is first loaded by a running test, and so has no rows to give. */
  joinLate(): void {
    const outside = this.fileAt('');
    this.isPrepared = true;
    outside.file.plan(outside);
  }

  /** After an error from its own start, Mocha exits with 0. From the first hook, it fails the run before any test. */
  private orFail<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.root.beforeAll('each-hooks', () => Promise.reject(error as Error));
      const hooks = hooksOf(this.root, 'beforeAll');
      hooks.unshift(hooks.pop()!);
      return undefined;
    }
  }

  private fileAt(path: string): MochaFile {
    const file = this.files.get(path) ?? new MochaFile(path, this.collector, this.progress);
    this.files.set(path, file);
    return file;
  }

  readonly fileOf = (entry: Child | HookEntry): MochaFile =>
    this.lateFiles.get(topOf(entry)) ?? this.fileAt(this.collector.pathOf(entry));

  private prepare(): PlanFiles {
    this.collector.keepTree();
    // It holds the root hooks of set-up files.
    this.fileAt('');
    this.isPrepared = true;
    for (const child of this.collector.childrenOf(this.root)) this.fileOf(child).children.push(child);
    return this.prepareFiles([...this.files.values()]);
  }

  /** Mocha adds what a `before` hook declares to the root suite, and runs it if it has not passed that place. */
  private planLate(runner: MochaRunner): void {
    const added = this.declaring?.added() ?? [];
    const late = added.length > 0 ? this.lateFile() : undefined;
    this.declaring = undefined;
    if (!late) return;
    for (const child of added.filter(({ parent }) => parent === this.root)) {
      late.children.push(child);
      this.lateFiles.set(child, late);
      if (!child.type) this.collector.keepTree(child);
    }
    late.misplaced = added.filter(({ parent }) => parent !== this.root);
    this.progress.forgetChosen();
    this.prepareFiles([late])()?.(runner);
  }

  private prepareFiles(files: readonly MochaFile[]): PlanFiles {
    if (PROCESS.prepareHooks) return PROCESS.prepareHooks(this, files);
    return () => {
      for (const runner of files) runner.file.plan(runner);
      this.progress.skipEmptiedSuites();
      return undefined;
    };
  }
}
