/** Asks the extensions of each test for their `only`, `skip`, `fails` and `timeout`, before anything runs. */
import type { TestControl } from '../model/runner.js';
import type { Node } from '../rows/tree.js';
import type { TestInfo } from '../types.js';
import { NEVER } from '../util/timeout.js';
import { type Fn, isThenable } from '../util/values.js';
import type { Mark, Registered, Registry } from './registry.js';

const reasonIn = (answer: unknown): string => (typeof answer === 'string' ? answer : '');

export class Marks {
  readonly skipReasons = new Map<Node, string>();
  /** A mark that throws fails its test, on every attempt, and no other. */
  readonly faults = new Map<Node, { error: unknown }>();
  /** The tests that pass by failing, each with the error for when it does not fail. */
  readonly knownFailures = new Map<Node, { reason: string; errorIfPassed(): Error }>();

  constructor(
    private readonly runner: TestControl,
    private readonly extensions: Registry,
    private readonly infoOf: (test: Node) => TestInfo,
  ) {}

  /** Comes first, because the runner has yet to apply its own `.only`. */
  applyOnly(root: Node): void {
    for (const test of root.tests()) {
      this.guard(test, () => {
        if (this.firstAnswer(test, 'only')) this.runner.focus(test.task);
      });
    }
  }

  /** Ahead of the run, because the hooks of a `describe` whose tests are all skipped must not run either. */
  applyOthers(root: Node): void {
    if (this.extensions.isEmpty) return;
    for (const test of root.tests())
      if (this.runner.willRun(test.task)) this.guard(test, () => this.applyTo(test));
  }

  private applyTo(test: Node): void {
    const skip = this.firstAnswer(test, 'skip');
    if (skip) {
      this.skipReasons.set(test, reasonIn(skip.answer));
      return this.runner.skip(test.task, reasonIn(skip.answer));
    }
    // The innermost extension knows best how long its tests take.
    const timeout = this.firstAnswer(test, 'timeout', this.extensions.at(test).toReversed());
    if (timeout) this.limit(test, timeout.answer, timeout.from);
    const fails = this.firstAnswer(test, 'fails');
    if (!fails) return;
    const { from } = fails;
    const reason = reasonIn(fails.answer);
    const errorIfPassed = (): Error =>
      from.caller.error(`this test passed, but ${from} expects it to fail${reason ? `: ${reason}` : '.'}`);
    this.knownFailures.set(test, { reason, errorIfPassed });
  }

  private limit(test: Node, ms: unknown, from: Registered): void {
    if (typeof ms !== 'number' || !(ms >= 0))
      throw from.caller.error(`"timeout" of ${from} must give a number of milliseconds, or undefined.`);
    if (!this.runner.setTimeLimit(test.task, Math.min(ms || NEVER, NEVER))) {
      throw from.caller.error(
        `"timeout" of ${from} came too late for this test, whose limit the runner fixed as it was declared. ` +
          'Call extend above the test.',
      );
    }
  }

  private firstAnswer(
    test: Node,
    mark: Mark,
    extensions = this.extensions.at(test),
  ): { answer: unknown; from: Registered } | undefined {
    for (const from of extensions) {
      if (!from.has(mark)) continue;
      const answer = (from.extension[mark] as Fn).call(from.extension, this.infoOf(test));
      if (isThenable(answer)) {
        answer.then(undefined, () => undefined);
        throw from.caller.error(`"${mark}" of ${from} gave a promise. It must be synchronous.`);
      }
      if (answer || (mark === 'timeout' && typeof answer === 'number')) return { answer, from };
    }
    return undefined;
  }

  private guard(test: Node, apply: () => void): void {
    try {
      if (!this.faults.has(test)) apply();
    } catch (error) {
      this.faults.set(test, { error });
    }
  }
}
