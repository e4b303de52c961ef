/** Begins and finishes attempts at the right points of circus's run, and keeps our errors from turning into passes. */
import type { TestFile } from '../../file/test-file.js';
import { isOurError, outlastsRetry } from '../../util/errors.js';
import { NEVER } from '../../util/timeout.js';
import { callLikeRunner } from '../done/call.js';
import {
  addErrorOnce,
  addErrors,
  errorIn,
  hasRetries,
  isJestsOwn,
  newEntry,
  type State,
  type Test,
  willRun,
} from './internals.js';

export class Lifecycle {
  /** Circus gives a test a new list of errors for each retry. This is the list of its last attempt. */
  private readonly lastErrors = new WeakMap<Test, unknown[]>();

  constructor(
    private readonly file: TestFile,
    private readonly state: State,
  ) {}

  install(tests: readonly Test[]): void {
    const { file, state } = this;
    const root = state.rootDescribeBlock;
    const report = (errors: unknown[]): void => void state.unhandledErrors.push(...errors);
    if (!tests.some((test) => willRun(state, test))) return report(file.end());

    for (const test of tests) if (test.failing && !test.concurrent) keepOurErrors(test);
    if (file.attempts.areNeeded || hasRetries()) {
      const begin = newEntry(root, 'beforeEach', () => this.begin(state.currentlyRunningTest!), NEVER);
      // After Jest's own hook, which would undo the mocks that `beforeTest` sets up.
      root.hooks.splice(root.hooks[0] && isJestsOwn(root.hooks[0]) ? 1 : 0, 0, begin);
    }
    if (file.attempts.areNeeded) {
      root.hooks.push(newEntry(root, 'afterEach', () => this.finish(state.currentlyRunningTest!), NEVER));
      root.hooks.unshift(newEntry(root, 'afterAll', () => file.attempts.finishAll().then(report), NEVER));
    }
    root.hooks.push(newEntry(root, 'afterAll', () => report(file.end()), NEVER));
  }

  readonly begin = async (test: Test): Promise<void> => {
    const { attempts, nodeOf } = this.file;
    const ours = this.lastErrors.get(test)?.map(errorIn).find(outlastsRetry);
    this.lastErrors.set(test, test.errors);
    if (ours) throw ours;
    if (attempts.areNeeded) await attempts.begin(nodeOf(test));
  };

  private async finish(test: Test): Promise<void> {
    addErrors(test, await this.file.attempts.finish(this.file.nodeOf(test)));
  }
}

/** Circus takes whatever a `failing` test throws for success. */
function keepOurErrors(test: Test): void {
  const { fn } = test;
  test.fn = async function () {
    try {
      await callLikeRunner(fn, this);
    } catch (error) {
      if (isOurError(error)) addErrorOnce(test, error);
      throw error;
    }
  };
}
