/** The attempts of a file that are under way, and the tests that extensions skip. */
import type { Task } from '../model/task.js';
import type { Node } from '../rows/tree.js';
import { isThenable } from '../util/values.js';
import { Attempt, type AttemptRunner } from './attempt.js';
import type { Request } from './providers.js';
import type { Registry } from './registry.js';
import { SharedValues } from './shared-values.js';

export class Attempts {
  readonly skipReasons = new Map<Node, string>();
  /** A `skip` that throws fails its test, on every attempt, and no other. */
  private readonly skipFailures = new Map<Node, { error: unknown }>();
  private readonly current = new Map<Node, Attempt>();

  private readonly sharedValues: SharedValues;
  private isTestInfoAskedFor = false;

  constructor(
    private readonly runner: AttemptRunner,
    readonly extensions: Registry,
    nodeOf: (task: Task | undefined) => Node,
  ) {
    this.sharedValues = new SharedValues(runner, extensions, nodeOf);
  }

  /** Whether the adapter has to begin and finish an attempt for each test. */
  get areNeeded(): boolean {
    return this.isTestInfoAskedFor || !this.extensions.isEmpty;
  }

  /** Takes note of the names that a hook or a marked callback asks for. */
  expect(requests: readonly Request[]): void {
    this.isTestInfoAskedFor ||= requests.some(({ name }) => name === 'testInfo');
  }

  /** Ahead of the run, because the hooks of a `describe` whose tests are all skipped must not run either. */
  applySkips(root: Node): void {
    const { extensions, runner } = this;
    if (extensions.isEmpty) return;
    for (const test of root.tests()) {
      if (!extensions.at(test).some(({ extension }) => extension.skip) || !runner.willRun(test.task))
        continue;
      const attempt = this.create(test);
      try {
        const reason = skipReasonOf(attempt);
        if (reason !== undefined) {
          this.skipReasons.set(test, reason);
          runner.skip(test.task, reason);
          continue;
        }
      } catch (error) {
        this.skipFailures.set(test, { error });
      }
      this.current.set(test, attempt);
    }
  }

  /** The attempt that is under way, which starts now if none is. */
  open(test: Node, isLate = false): Attempt {
    const attempt = this.current.get(test) ?? this.create(test);
    this.current.set(test, attempt);
    if (attempt.phase === 'waiting') attempt.start(isLate);
    return attempt;
  }

  async begin(test: Node): Promise<void> {
    const attempt = this.open(test);
    await this.sharedValues.closeUnneeded(test);
    await attempt.runBeforeTest(this.skipFailures.get(test));
  }

  endBody(test: Node): void {
    if (this.areNeeded) this.open(test, true).phase = 'after';
  }

  /**
   * Gives the errors that the adapter has to report, starting with `unreported`. A test that `willRepeat` still needs
   * its shared values.
   */
  async finish(test: Node, unreported: unknown[] = [], willRepeat = false): Promise<unknown[]> {
    const attempt = this.current.get(test);
    this.current.delete(test);
    const errors = attempt && attempt.phase !== 'waiting' ? await attempt.finish(unreported) : unreported;
    if (this.extensions.isEmpty) return errors;
    if (!willRepeat) this.sharedValues.release(test);
    await this.sharedValues.closeUnneeded();
    return errors;
  }

  /** For the end of the file. Closes the attempts that the runner abandoned, then every shared value, and gives the errors. */
  async finishAll(): Promise<unknown[]> {
    const errors = [];
    for (const test of this.current.keys()) errors.push(...(await this.finish(test)));
    return [...errors, ...(await this.sharedValues.closeAll())];
  }

  /** For a test that may never run. A `resolve` that throws for it might not have if it ran. */
  couldProvide(test: Node, request: Request): boolean {
    try {
      return this.create(test).providers.has(request);
    } catch {
      return true;
    }
  }

  private create(test: Node): Attempt {
    return new Attempt(this.runner, this.extensions, this.sharedValues, test);
  }
}

function skipReasonOf({ extensions, info }: Attempt): string | undefined {
  for (const registered of extensions) {
    const answer: unknown = registered.extension.skip?.(info);
    if (isThenable(answer)) {
      answer.then(undefined, () => undefined);
      throw registered.caller.error(`"skip" of ${registered} gave a promise. It must be synchronous.`);
    }
    if (answer) return typeof answer === 'string' ? answer : '';
  }
  return undefined;
}
