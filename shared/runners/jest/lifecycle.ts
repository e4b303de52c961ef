/** Begins and finishes attempts at the right points of circus's run, and keeps our errors from turning into passes. */
import type { FileHooks } from '../../file/file-hooks.js';
import { isOurError } from '../../util/errors.js';
import { NEVER } from '../../util/timeout.js';
import { callLikeRunner } from '../done/call.js';
import {
  addErrorOnce,
  addErrors,
  errorIn,
  isJestsOwn,
  newEntry,
  retryTimes,
  type State,
  type Test,
  willRun,
} from './internals.js';

export class Lifecycle {
  /** Circus gives a test a new list of errors for each retry. This is the list of its last attempt. */
  private readonly lastErrors = new WeakMap<Test, unknown[]>();

  constructor(
    private readonly hooks: FileHooks,
    private readonly state: State,
  ) {}

  install(tests: readonly Test[]): void {
    const { hooks, state } = this;
    const root = state.rootDescribeBlock;
    const report = (errors: unknown[]): void => void state.unhandledErrors.push(...errors);
    if (!tests.some((test) => willRun(state, test))) return report(hooks.end());

    for (const test of tests) if (test.failing && !test.concurrent) this.keepOurErrors(test);
    if (hooks.needsAttempts || retryTimes() > 0) {
      const begin = newEntry(root, 'beforeEach', () => this.begin(state.currentlyRunningTest!), NEVER);
      // After Jest's own hook, which would undo the mocks that `beforeTest` sets up.
      root.hooks.splice(root.hooks[0] && isJestsOwn(root.hooks[0]) ? 1 : 0, 0, begin);
    }
    if (hooks.needsAttempts) {
      root.hooks.push(newEntry(root, 'afterEach', () => this.finish(state.currentlyRunningTest!), NEVER));
      root.hooks.unshift(newEntry(root, 'afterAll', () => hooks.attempts!.finishAll().then(report), NEVER));
    }
    const end = async (): Promise<void> =>
      report([...((await hooks.attempts?.closeShared()) ?? []), ...hooks.end()]);
    root.hooks.push(newEntry(root, 'afterAll', end, NEVER));
  }

  readonly begin = async (test: Test): Promise<void> => {
    const earlier = this.lastErrors.get(test)?.map(errorIn);
    this.lastErrors.set(test, test.errors);
    await this.hooks.begin(test, earlier);
  };

  private async finish(test: Test): Promise<void> {
    addErrors(test, await this.hooks.attempts!.finish(this.hooks.nodeOf(test)));
  }

  /** Circus takes whatever a `failing` test throws for success. */
  private keepOurErrors(test: Test): void {
    const { fn } = test;
    const { state } = this;
    const errorIfPassed = this.hooks.errorIfPassed(test);
    test.fn = async function () {
      try {
        await callLikeRunner(fn, this);
        // A function that ends after its timeout has failed as expected.
        if (errorIfPassed && state.currentlyRunningTest === test) throw errorIfPassed();
      } catch (error) {
        if (isOurError(error)) addErrorOnce(test, error);
        throw error;
      }
    };
  }
}
