/** One run of Mocha: a root suite, and the files that share it. */
import { SharedTopLevel } from '../../file/shared-top-level.js';
import type { TestFile, Warned } from '../../file/test-file.js';
import { warn } from '../../util/errors.js';
import { bindCallbacks } from '../done/callbacks.js';
import type { Collector } from './collector.js';
import { MochaFile } from './file.js';
import { Hooks, setBound } from './hooks.js';
import { type MochaRunner, type Suite, suitesIn, type Test } from './internals.js';
import { Lifecycle } from './lifecycle.js';
import { Progress } from './progress.js';

export class Run {
  readonly root: Suite;
  isUnderWay = false;
  private readonly progress: Progress;
  private readonly files = new Map<string, MochaFile>();
  private readonly warned: Warned = new Map();
  private lifecycle: Lifecycle | undefined;
  private isPrepared = false;

  constructor(
    private readonly collector: Collector,
    private readonly setUp: TestFile | undefined,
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
    const { collector } = this;
    collector.keepTree();
    // With `--delay`, files go on registering until they call `run`.
    this.root.prependListener('run', () => collector.keepTree());
    this.progress.watch(runner);
    runner.prependListener('start', () => {
      if (!this.isPrepared) this.prepare();
      this.lifecycle?.watch(runner);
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
    const file = this.files.get(path) ?? new MochaFile(path, this.collector, this.progress, this.warned);
    this.files.set(path, file);
    return file;
  }

  private readonly fileOf = (task: Test | Suite): MochaFile => this.fileAt(this.collector.pathOf(task));

  private prepare(): void {
    const { root, progress, fileOf } = this;
    // It holds the root hooks of set-up files.
    const outside = this.fileAt('');
    this.isPrepared = true;
    for (const child of this.collector.childrenOf(root)) fileOf(child).children.push(child);
    const files = [...this.files.values()];
    const testFiles = files.map(({ file }) => file);
    const topLevel = new SharedTopLevel(testFiles, this.setUp);
    const hooks = new Hooks(root, progress, topLevel, (task) => fileOf(task).file);

    hooks.findUnrecorded(outside.file, testFiles);
    files.forEach((file) => this.warnOfHelpers(file));
    topLevel.plan();
    progress.skipEmptiedSuites();
    hooks.install(testFiles);
    if (!testFiles.some(({ usesFeature }) => usesFeature) && !this.setUp) return;

    const testsByFile = new Map(files.map((file) => [file, [] as Test[]]));
    for (const { tests } of suitesIn(root))
      for (const test of tests) testsByFile.get(fileOf(test))?.push(test);
    for (const [{ file, callbacks }, tests] of testsByFile)
      for (const [test, fn] of bindCallbacks(file, tests, callbacks)) setBound(test, fn);
    this.lifecycle = new Lifecycle(root, progress, topLevel, (test) => fileOf(test).file);
    this.lifecycle.install(testFiles);
  }

  /** Other runners load a helper anew for each test file. Here its top-level code runs for the first one only. */
  private warnOfHelpers({ file, path, children }: MochaFile): void {
    const { files = [], options } = this.collector.mocha ?? {};
    if (children.length === 0 || (files.length < 2 && !options?.isWorker)) return;
    const isFromHelper = ({ caller }: { caller: { file: string; frames: string[] } }): boolean =>
      !path.replaceAll('\\', '/').endsWith(caller.file) &&
      /^\s*at (?:Object\.<anonymous> |<anonymous> |file:)/.test(caller.frames[0] ?? '');
    for (const registered of file.extensions.topLevel.filter(isFromHelper)) {
      warn(
        `${registered} applies to ${path} alone, because Mocha loads ${registered.caller.file} only once. ` +
          'List that file in "require", or export the extension and call extend in each test file.',
      );
    }
  }
}
