/** Begins and finishes attempts at the right points of Vitest's run, and keeps our errors from turning into passes. */
import type { FileHooks } from '../../file/file-hooks.js';
import type { Outcome } from '../../model/task.js';
import { isOurError } from '../../util/errors.js';
import type { Fn } from '../../util/values.js';
import type { Api, Context, File, Test } from './internals.js';

/** For `onTestFinished`, because the core times each step by itself. */
const NO_TIMEOUT = 0;

export class Lifecycle {
  /** The tests whose attempt an `aroundEach` row hook is to finish, since it uses values past `onFinished`, with their retry counts. */
  private readonly surrounded = new Map<Test, number>();

  /** How many errors each failed test had when its last attempt ended. */
  private readonly errorCounts = new Map<Test, number>();

  /** Vitest counts retries across repeats. This is that count and the number of each test's last attempt. */
  private readonly lastAttempts = new Map<Test, { retries: number; number: number }>();

  private readonly failedInTeardown = new WeakSet<Test>();

  /** Kept only in a file with concurrent tests. */
  private begun: Set<Test> | undefined;

  constructor(private readonly hooks: FileHooks) {}

  /** `undefined` if tests run one at a time. */
  get runningTests(): Test[] | undefined {
    for (const test of this.begun ?? [])
      if (test.result?.state !== 'run' && !test.repeats) this.begun!.delete(test);
    return this.begun && [...this.begun];
  }

  install(api: Api, task: File): void {
    const { hooks } = this;
    if (task.mode === 'skip') return failFile(task, hooks.end());
    const lists = api.getHooks(task);
    let needsBegin = hooks.needsAttempts;
    for (const node of hooks.file.tree.root.descendants()) {
      const test = node.task as Test;
      // Vitest would retry a known failure until it passes.
      if (hooks.errorIfPassed(test)) Object.assign(test, { fails: true, retry: 0 });
      if (test.fails) this.narrowFails(test);
      if (test.concurrent) this.begun ??= new Set();
      needsBegin ||= Boolean(test.concurrent || test.retry || test.repeats);
    }
    if (needsBegin) lists.beforeEach!.unshift((context) => this.begin((context as Context).task));

    // The first runs before the user's, since one that throws keeps the later ones from running.
    const first: Fn = async () => failFile(task, (await hooks.attempts?.finishAll()) ?? []);
    const closeShared = async (): Promise<void> =>
      failFile(task, (await hooks.attempts?.closeShared()) ?? []);
    const last: Fn = () => closeShared().then(() => failFile(task, hooks.end()));
    if (hooks.attempts?.isHeldAtTop)
      lists.afterAll = lists.afterAll!.map((hook) => onFailureOf(hook, closeShared));
    lists.afterAll!.unshift(hooks.runner.reversesAfterHooks ? last : first);
    lists.afterAll!.push(hooks.runner.reversesAfterHooks ? first : last);
  }

  ensureFailure(test: Test, error: Error): void {
    test.context.onTestFinished(() => {
      const isReported = test.result?.errors?.some((other) => (other as Error).message === error.message);
      if (!isReported) throw error;
    }, NO_TIMEOUT);
  }

  watch(test: Test, isLate: boolean): { number: number; outcome(): Outcome } {
    const result = test.result!;
    // Vitest keeps the errors of earlier tries in the same list.
    const earlier = (isLate ? this.errorCounts.get(test) : result.errors?.length) ?? 0;
    // These run last to first, so this one comes after the user's. An `aroundEach` row hook may begin after the attempt.
    test.context.onTestFinished(
      () => (this.surrounded.has(test) ? undefined : this.finish(test)),
      NO_TIMEOUT,
    );

    function outcome(): Outcome {
      const errors = result.errors?.slice(earlier) ?? [];
      if (result.pending || result.state === 'skip') return { status: 'skipped', errors };
      const threw = errors.length > 0;
      return { status: threw === Boolean(test.fails) ? 'passed' : 'failed', errors };
    }
    return { number: this.numberOf(test), outcome };
  }

  around(test: Test, run: () => unknown): unknown {
    if (!this.hooks.needsAttempts) return run();
    const retries = test.result!.retryCount ?? 0;
    const isInnerHook = this.surrounded.get(test) === retries;
    return isInnerHook ? run() : this.surround(test, run, retries);
  }

  private begin(test: Test): Promise<void> | undefined {
    const { hooks, errors } = test.result!;
    this.begun?.add(test);
    // An `afterEach` that threw on an earlier try is still on record as running.
    delete hooks?.afterEach;
    const begun = this.hooks.begin(test, test.retry ? errors : undefined);
    const errorIfPassed = this.hooks.errorIfPassed(test);
    // After the attempt's own listener, and so called before it.
    if (errorIfPassed) {
      test.context.onTestFinished(() => {
        if (test.result!.state === 'pass') throw errorIfPassed();
      }, NO_TIMEOUT);
    }
    return begun;
  }

  /** Vitest reads `fails` when a test is over, to turn its result round. Our mark excuses the test's own function alone. */
  private narrowFails(test: Test): void {
    let { fails } = test;
    const isMarked = this.hooks.errorIfPassed(test) !== undefined;
    // A hook that threw stays on record as running.
    const failedAround = (): boolean =>
      this.failedInTeardown.has(test) || Object.values(test.result?.hooks ?? {}).includes('run');
    Object.defineProperty(test, 'fails', {
      get: () => fails && !test.result?.errors?.some(isOurError) && !(isMarked && failedAround()),
      set: (value: boolean) => (fails = value),
    });
  }

  private numberOf(test: Test): number {
    const retries = test.result!.retryCount ?? 0;
    if (!test.repeats) return retries + 1;
    const last = this.lastAttempts.get(test) ?? { retries: 0, number: 1 };
    const number = retries > last.retries ? last.number + retries - last.retries : 1;
    this.lastAttempts.set(test, { retries, number });
    return number;
  }

  private async surround(test: Test, run: () => unknown, retries: number): Promise<void> {
    // Left open if this hook timed out on the last try.
    if (this.surrounded.has(test)) await this.hooks.attempts!.finish(this.hooks.nodeOf(test));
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
    const willRepeat = (result.repeatCount ?? 0) < (test.repeats ?? 0);
    const errors = [...(await this.hooks.attempts!.finish(this.hooks.nodeOf(test), failures, willRepeat))];
    // A test that skipped itself would be reported as skipped, whatever failed afterwards.
    if (errors.length > 0) result.pending = false;
    else errors.push(...thrown);
    if (errors.length > 0) this.failedInTeardown.add(test);
    const count = (result.errors?.length ?? 0) + errors.length;
    if (count > 0) this.errorCounts.set(test, count);
    // Vitest reports each member of a thrown array.
    if (errors.length > 0) throw errors.length === 1 ? errors[0] : errors;
  }
}

const onFailureOf =
  (hook: Fn, react: () => Promise<void>): Fn =>
  async (...args) => {
    try {
      return await hook(...args);
    } catch (error) {
      await react();
      throw error;
    }
  };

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
