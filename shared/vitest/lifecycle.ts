/** Starts and finishes attempts at the right points of Vitest's run of a test. */
import type { TestFile } from '../file.js';
import { findTypos, mayHaveTypos } from '../hooks/typos.js';
import type { Fn } from '../model.js';
import type { Outcome } from '../runner.js';
import type { Api, Context, File, Test } from './api.js';

export class Lifecycle {
  /** The tests whose attempt an `aroundEach` row hook is to finish, since it uses values past `onFinished`, with their retry counts. */
  private readonly surrounded = new Map<Test, number>();

  /** How many errors each failed test had when its last attempt ended. */
  private readonly errorCounts = new Map<Test, number>();

  constructor(private readonly file: TestFile) {}

  install(api: Api, task: File, sequence: string | undefined): void {
    const { file } = this;
    const hooks = api.getHooks(task);
    if (file.needsAttempts) {
      hooks.beforeEach!.unshift((context) =>
        file.attempts.begin(file.tree.nodeOf((context as Context).task)),
      );
    }
    if (!file.needsAttempts && !mayHaveTypos(file)) return;
    if (task.mode === 'skip') return failFile(task, findTypos(file));
    const atEnd: Fn = async () => failFile(task, [...(await file.attempts.finishAll()), ...findTypos(file)]);
    hooks.afterAll![sequence === 'list' ? 'push' : 'unshift'](atEnd);
  }

  watch(test: Test, isLate: boolean): { number: number; outcome(): Outcome } {
    const result = test.result!;
    // Vitest keeps the errors of earlier tries in the same list.
    const earlier = (isLate ? this.errorCounts.get(test) : result.errors?.length) ?? 0;
    // These run last to first.
    if (!this.surrounded.has(test)) (test.onFinished ??= []).unshift(() => this.finish(test));

    function outcome(): Outcome {
      const errors = result.errors?.slice(earlier) ?? [];
      if (result.pending || result.state === 'skip') return { status: 'skipped', errors };
      const threw = errors.length > 0;
      return { status: threw === Boolean(test.fails) ? 'passed' : 'failed', errors };
    }
    return { number: (result.retryCount ?? 0) + 1, outcome };
  }

  around(test: Test, run: () => unknown): unknown {
    if (!this.file.needsAttempts) return run();
    const retries = test.result!.retryCount ?? 0;
    const isInnerHook = this.surrounded.get(test) === retries;
    return isInnerHook ? run() : this.surround(test, run, retries);
  }

  private async surround(test: Test, run: () => unknown, retries: number): Promise<void> {
    // Left open if this hook timed out on the last try.
    if (this.surrounded.has(test)) await this.file.attempts.finish(this.file.tree.nodeOf(test));
    this.surrounded.set(test, retries);
    const thrown: unknown[] = [];
    try {
      await run();
    } catch (error) {
      thrown.push(error);
    }
    if (this.surrounded.get(test) !== retries) return;
    this.surrounded.delete(test);
    await this.finish(test, thrown);
  }

  private async finish(test: Test, thrown: unknown[] = []): Promise<void> {
    const result = test.result!;
    // `ctx.skip()` throws too, but that is no failure.
    const failures = result.pending ? [] : thrown;
    const errors = [...(await this.file.attempts.finish(this.file.tree.nodeOf(test), failures))];
    // A test that skipped itself would be reported as skipped, whatever failed afterwards.
    if (errors.length > 0) result.pending = false;
    else errors.push(...thrown);
    const count = (result.errors?.length ?? 0) + errors.length;
    if (count > 0) this.errorCounts.set(test, count);
    // Vitest reports each member of a thrown array.
    if (errors.length > 0) throw errors.length === 1 ? errors[0] : errors;
  }
}

/** Not by throwing, which would keep Vitest from running the clean-up functions of `beforeAll` hooks. */
function failFile(task: File, errors: unknown[]): void {
  if (errors.length === 0) return;
  const result = (task.result ??= { state: 'fail' });
  result.state = 'fail';
  for (const error of errors) {
    const { name = 'Error', message = String(error), stack } = Object(error) as Partial<Error>;
    (result.errors ??= []).push({ name, message, stack });
  }
}
