/** Begins and finishes each attempt, reports at the end of the run, and keeps our errors from turning into passes. */
import type { FileHooks } from '../../file/file-hooks.js';
import type { SharedTopLevel } from '../../file/shared-top-level.js';
import { errorToRepeat, isOurError } from '../../util/errors.js';
import { addStepBefore, newHook } from './hooks.js';
import {
  aroundRun,
  type Finish,
  type HookEntry,
  hooksOf,
  type Kind,
  type MochaRunner,
  type Suite,
  suitesIn,
  type Test,
} from './internals.js';
import { joined, OneResult } from './one-result.js';
import type { Progress } from './progress.js';
import { workerOf } from './worker.js';

export class Lifecycle {
  /** The files that have begun an attempt, and may have values to close. */
  private readonly open = new Set<FileHooks>();
  /** The file whose suites ran last. The top-level tests of all files come first, so it is over when another begins. */
  private latest: FileHooks | undefined;
  private readonly fileErrors: unknown[] = [];
  /** The hooks, runners and steps of `install` that have been seen to. */
  private readonly installed = new Set<unknown>();
  private result: OneResult | undefined;

  constructor(
    private readonly root: Suite,
    private readonly progress: Progress,
    private readonly topLevel: SharedTopLevel,
    private readonly fileOf: (test: Test) => FileHooks,
  ) {}

  /** Called again when a `before` hook has declared tests. */
  install(files: readonly FileHooks[]): void {
    const { root, progress } = this;
    const isNew = (key: unknown): boolean => !this.installed.has(key) && Boolean(this.installed.add(key));
    for (const suite of suitesIn(root)) {
      for (const entry of hooksOf(suite, 'beforeEach').filter(isNew))
        aroundRun(entry, (run, finish) => (progress.current?.blocked ? finish() : run(this.paying(finish))));
      for (const entry of hooksOf(suite, 'afterEach').filter(isNew))
        aroundRun(entry, (run, finish) => run(this.paying(finish)));
    }
    const add = (where: 'unshift' | 'push', kind: Kind, step: (entry: HookEntry) => unknown): void => {
      const entry: HookEntry = newHook(root, kind, 'each-hooks', () => step(entry), 0);
      hooksOf(root, kind)[where](entry);
      this.installed.add(entry);
    };
    const closeRest = async (entry: HookEntry): Promise<void> => {
      for (const { attempts } of files) progress.report(entry, (await attempts?.closeShared()) ?? []);
      progress.report(entry, await workerOf(root).end());
    };
    if (files.some(({ needsAttempts }) => needsAttempts) && isNew('attempts')) {
      // After a hook that fails, Mocha runs none of the later ones.
      for (const entry of hooksOf(root, 'afterAll').filter(isNew))
        aroundRun(entry, (run, finish) =>
          run((error) => (error ? void closeRest(entry).finally(() => finish(error)) : finish())),
        );
      add('unshift', 'beforeEach', () => this.begin());
      add('push', 'afterEach', (entry) => this.finish(entry));
      add('unshift', 'afterAll', (entry) =>
        this.closeFiles(this.open).then(() => progress.report(entry, this.fileErrors.splice(0))),
      );
    }
    if (isNew('end'))
      add('push', 'afterAll', (entry) =>
        closeRest(entry).then(() => progress.report(entry, this.topLevel.end())),
      );
  }

  watch(runner: MochaRunner): void {
    if (this.installed.has(runner)) return;
    this.installed.add(runner);
    this.result = new OneResult(runner, this.progress);
    runner.on('test', (test: Test) => {
      const registered = this.progress.test!;
      const { ahead } = this.fileOf(registered);
      if (ahead) addStepBefore(test, () => ahead.ofTest(registered));
    });
    runner.on('test', (test: Test) =>
      aroundRun(test, (run, finish) => {
        const end = this.paying((error) => {
          if (errorToRepeat([error])) test.retries(test.currentRetry());
          finish(error);
        });
        const { blocked } = this.progress.current!;
        if (blocked) end(blocked.error || new Error(`thrown: ${String(blocked.error)}`));
        else run((error) => end(this.turnedRound(test, error)));
      }),
    );
  }

  /** What a test's function ends with, if an extension expects it to fail. */
  private turnedRound(tried: Test, error: unknown): unknown {
    const test = this.progress.test!;
    const errorIfPassed = this.fileOf(test).errorIfPassed(test);
    if (!errorIfPassed || tried.isPending() || isOurError(error)) return error;
    return error ? undefined : errorIfPassed();
  }

  private paying(finish: Finish): Finish {
    const { current } = this.progress;
    return (error) => {
      const owed = current?.owed;
      if (owed) current.owed = undefined;
      finish(owed ?? error);
    };
  }

  /** An error here fails one test. Thrown from a root hook, it would end the run. */
  private async begin(): Promise<void> {
    const current = this.progress.current!;
    const test = this.progress.test!;
    const file = this.fileOf(test);
    if (test.parent.parent && file !== this.latest) await this.closeFiles(this.latest ? [this.latest] : []);
    if (test.parent.parent) this.latest = file;
    if (!file.needsAttempts) return;
    this.open.add(file);
    this.result!.hold(current.test);
    await file.attempts!.begin(file.nodeOf(test)).catch((error: unknown) => (current.blocked = { error }));
  }

  private async finish(entry: HookEntry): Promise<void> {
    const { progress } = this;
    const { test: tried, willBeRetried } = progress.current!;
    const file = this.fileOf(progress.test!);
    if (!file.needsAttempts) return;
    const errors = await file.attempts!.finish(file.nodeOf(progress.test), [], willBeRetried);
    const standing = willBeRetried ? errors.filter((error) => errorToRepeat([error])) : errors;
    if (this.result!.release(standing) || standing.length === 0) return;
    // Mocha drops the errors of a pending test, and one that has its result keeps it.
    if (tried.isPending() || tried.state) progress.report(entry, standing);
    else progress.report(tried, [joined(standing)]);
  }

  private async closeFiles(files: Iterable<FileHooks>): Promise<void> {
    for (const file of files) {
      if (this.open.delete(file)) this.fileErrors.push(...(await file.attempts!.finishAll()));
    }
  }
}
