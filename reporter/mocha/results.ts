/** Reads Mocha's events into the shape that all runners share. With `--parallel`, their objects are plain copies. */
import type { EventEmitter } from 'node:events';
import { resolve } from 'node:path';
import { CUT_OFF, type ErrorDetails, type FileRun, type Outcome, type OuterError } from '../assemble/run.js';
import { CHANNEL, type MochaRecord, type TestKey, type TestNotes } from '../capture/protocol.js';
import { SUITE_FAILED } from '../format/report.js';
import type { Declared, Runnable } from './declared.js';
import { toError } from './errors.js';

type Result = Outcome & { errors: ErrorDetails[] };

interface FileResults {
  record?: MochaRecord;
  outcomes: Map<TestKey, Result>;
  errors: OuterError[];
}

export class Results {
  /** Those that belong to no file. */
  readonly errors: OuterError[] = [];
  private readonly files = new Map<string, FileResults>();
  private readonly unloaded = new Set<string>();
  /** The `before` and `beforeEach` hooks that ended a suite, which for the root suite has no file. */
  private readonly failedHooks: { file: string | undefined; path: string[]; message: string }[] = [];
  /** A retry is a copy of the test, with an id of its own. */
  private readonly byId = new Map<string, Result>();
  /** With `--parallel`, Mocha 10 and 11 do not say which file failed to load. */
  private hasLostFile = false;
  private running: Result | undefined;
  private retried: Result | undefined;
  private latestFile: string | undefined;
  /** The file of each test that has a row. A helper's test may bear the path of another. */
  private readonly owners = new Map<TestKey, FileResults>();

  constructor(
    runner: EventEmitter,
    private readonly isParallel: boolean,
  ) {
    runner.on('suite', (suite: { [CHANNEL]?: string }) => {
      const text = suite[CHANNEL];
      if (typeof text === 'string') this.receive(JSON.parse(text) as MochaRecord);
    });
    runner.on('test', (test: Runnable) => {
      if (this.retried) this.byId.set(test.__mocha_id__, this.retried);
      this.retried = undefined;
      this.running = this.resultOf(test);
    });
    runner.on('retry', (test: Runnable, error: unknown) => {
      const result = (this.retried = this.resultOf(test));
      result.flaky = true;
      result.firstError ??= toError(error);
      result.durationMs += test.duration ?? 0;
    });
    runner.on('suite end', () => (this.retried = undefined));
    runner.on('pass', (test: Runnable) => this.end(test, 'passed'));
    runner.on('pending', (test: Runnable) => this.end(test, 'skipped'));
    runner.on('fail', (failed: Runnable, error: unknown) => this.fail(failed, error));
  }

  readonly receive = (record: MochaRecord): void => {
    const file = this.fileAt(record.path);
    file.record = record;
    for (const { key } of record.tests) this.owners.set(key!, file);
  };

  /** `wasCutShort` says that Mocha may have left tests out for no reason of their own, as after `--bail`. */
  fileRuns(paths: readonly string[], declared: Declared, wasCutShort: boolean): FileRun[] {
    for (const path of paths) this.fileAt(path);
    const declaredIn = new Map<FileResults, Runnable[]>();
    for (const test of declared.tests) {
      const file = this.owners.get(test.__mocha_id__) ?? this.fileAt(test.file ?? '');
      if (!declaredIn.get(file)?.push(test)) declaredIn.set(file, [test]);
    }
    let leftOut: Set<TestKey> | undefined;

    return Array.from(this.files, ([testFile, file]) => {
      const { record, errors } = file;
      const unreached = (key: TestKey, titles: string[], isPending = false): Result => {
        if ((leftOut ??= declared.leftOut()).has(key)) return { ...newResult(titles), leftOut: true };
        const reason = this.failedHookAbove(testFile, titles) ?? (wasCutShort ? CUT_OFF : undefined);
        return newResult(titles, isPending ? undefined : reason);
      };
      const outcomes = new Map<TestKey, Result>();
      for (const test of declaredIn.get(file) ?? []) {
        const key = test.__mocha_id__;
        outcomes.set(key, file.outcomes.get(key) ?? unreached(key, test.titlePath(), test.isPending()));
      }
      // In the order in which they are declared, which is all that tells equal titles apart.
      const pending = new Set<TestKey>(record?.pending);
      record?.tests.forEach(({ key }, position) => {
        if (outcomes.has(key!)) return;
        outcomes.set(
          key!,
          file.outcomes.get(key!) ?? unreached(key!, record.titles[position]!, pending.has(key!)),
        );
      });
      for (const [key, outcome] of file.outcomes) outcomes.set(key, outcome);

      const isCutOff = [...outcomes.values()].some(({ skipReason }) => skipReason === CUT_OFF);
      const isUnreached =
        file.outcomes.size === 0 &&
        (wasCutShort || this.hasLostFile || this.failedHookAbove(testFile, []) !== undefined);
      return {
        testFile,
        project: undefined,
        isFinished: !this.unloaded.has(testFile) && !isCutOff && !isUnreached,
        record,
        testKeys: outcomes.keys(),
        outcomeOf: (key) => withNotes(outcomes.get(key)!, record?.notes[key]),
        errors,
      };
    });
  }

  /** In a worker, that is how a file fails to load. */
  private failOutsideTests(path: string | undefined, thrown: unknown): void {
    const error = toError(thrown);
    this.hasLostFile ||= path === undefined;
    if (path === undefined)
      return void this.errors.push({ origin: this.isParallel ? undefined : 'unhandled', error });
    this.unloaded.add(resolve(path));
    this.fileAt(path).errors.push({ origin: 'load', error });
  }

  private failedHookAbove(testFile: string, titles: readonly string[]): string | undefined {
    const hook = this.failedHooks.find(
      ({ file = testFile, path }) =>
        file === testFile && path.every((title, depth) => title === titles[depth]),
    );
    return hook && `${SUITE_FAILED}${hook.message ? `: ${hook.message}` : ''}`;
  }

  private fileAt(path: string): FileResults {
    // Nearly every path is a key as it stands, and to resolve one for each test is slow.
    const key = this.files.has(path) ? path : resolve(path);
    if (!this.files.has(key)) this.files.set(key, { outcomes: new Map(), errors: [] });
    return this.files.get(key)!;
  }

  private resultOf(test: Runnable): Result {
    const id = test.__mocha_id__;
    const known = this.byId.get(id);
    if (known) return known;
    const result = newResult(test.titlePath(), CUT_OFF);
    this.byId.set(id, result);
    this.latestFile = test.file ?? '';
    (this.owners.get(id) ?? this.fileAt(this.latestFile)).outcomes.set(id, result);
    return result;
  }

  private end(test: Runnable, status: 'passed' | 'skipped'): void {
    const result = this.resultOf(test);
    result.skipReason = undefined;
    result.durationMs += test.duration ?? 0;
    if (result.status !== 'failed') result.status = status;
    result.flaky &&= result.status === 'passed';
  }

  private fail(failed: Runnable, thrown: unknown): void {
    const error = toError(thrown);
    if (failed.type !== 'test' && failed.type !== 'hook') return this.failOutsideTests(failed.file, thrown);
    const isForTest = failed.type === 'test' || /^"\w+ each" hook/.test(failed.title);
    const path = failed.titlePath().slice(0, -1);
    // A root hook has no file. In a worker, it ends one file only.
    const file = failed.file ? resolve(failed.file) : undefined;
    if (
      failed.type === 'hook' &&
      !failed.title.startsWith('"after all"') &&
      (file || !this.isParallel || isForTest)
    )
      this.failedHooks.push({
        file: file ?? (this.isParallel ? this.latestFile && resolve(this.latestFile) : undefined),
        path,
        message: error.message!,
      });

    const result = failed.type === 'test' ? this.resultOf(failed) : isForTest ? this.running : undefined;
    if (result) {
      // A test can fail after it has ended, and more than once.
      if (failed.type === 'test' && result.status === 'skipped') result.durationMs += failed.duration ?? 0;
      Object.assign(result, { status: 'failed', flaky: undefined, skipReason: undefined });
      result.errors.push(error);
    } else {
      const origin = failed.title.startsWith('"after all"') ? 'afterAll' : 'beforeAll';
      (file ? this.fileAt(file) : this).errors.push({ path, origin, error });
    }
  }
}

const withNotes = (result: Result, notes: TestNotes | undefined): Outcome =>
  notes ? { ...result, notes, durationMs: result.durationMs + (notes.hooksMs ?? 0) } : result;

/** With every field that a passing test sets, and no spread: V8 is slow with objects that differ in shape. */
const newResult = (titles: readonly string[], skipReason?: string): Result => ({
  path: titles.slice(0, -1),
  title: titles.at(-1)!,
  status: 'skipped',
  flaky: undefined,
  skipReason,
  durationMs: 0,
  errors: [],
});
