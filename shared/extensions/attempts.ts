/** The attempts of a file that are under way. */
import type { Task } from '../model/task.js';
import type { Node } from '../rows/tree.js';
import { within } from '../util/timeout.js';
import { Attempt, type AttemptRunner, type Reporting } from './attempt.js';
import { BlockAsker } from './block-asker.js';
import { Marks } from './marks.js';
import type { Request } from './providers.js';
import type { Registry } from './registry.js';
import { SharedValues } from './shared-values.js';

export class Attempts {
  readonly marks: Marks;
  /** By a hook or a marked callback. */
  isTestInfoAskedFor = false;
  private readonly current = new Map<Node, Attempt>();

  private readonly sharedValues: SharedValues;

  constructor(
    private readonly runner: AttemptRunner,
    readonly extensions: Registry,
    nodeOf: (task: Task | undefined) => Node,
    private readonly reporting: Reporting,
  ) {
    this.sharedValues = new SharedValues(runner, extensions, nodeOf);
    this.marks = new Marks(runner, extensions, (test) => this.attemptOf(test).info);
  }

  /** Whether the adapter has to begin and finish an attempt for each test. */
  get areNeeded(): boolean {
    return this.isTestInfoAskedFor || !this.extensions.isEmpty;
  }

  /** Whether shared values stay open past `finishAll`, until `closeShared`. */
  get isHeldAtTop(): boolean {
    return this.sharedValues.isHeldAtTop;
  }

  /** The attempt that is under way, which starts now if none is. */
  open(test: Node, isLate = false): Attempt {
    const attempt = this.attemptOf(test);
    if (attempt.phase === 'waiting') attempt.start(isLate);
    return attempt;
  }

  async begin(test: Node): Promise<void> {
    const attempt = this.open(test);
    await this.sharedValues.closeUnneeded(test, (step) => attempt.measure(step));
    await attempt.runBeforeTest(this.marks.faults.get(test));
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
    if (!willRepeat && !(attempt && this.isRetryDue(attempt))) this.sharedValues.release(test);
    await this.sharedValues.closeUnneeded(undefined, attempt && ((step) => attempt.measure(step)));
    return errors;
  }

  /**
   * Called after the file's last test. Closes the attempts that the runner abandoned, and the shared values unless a
   * top-level `afterAll` asks for one. Gives the errors.
   */
  async finishAll(): Promise<unknown[]> {
    const errors = [];
    for (const test of this.current.keys()) errors.push(...(await this.finish(test)));
    if (!this.isHeldAtTop) return [...errors, ...(await this.closeShared())];
    await this.sharedValues.closeUnneeded();
    return errors;
  }

  /** Called after the file's last hook, or after one whose failure keeps the others from running. Gives the errors. */
  closeShared(): Promise<unknown[]> {
    return this.sharedValues.closeAll();
  }

  /** `undefined` if none of `requests` is for a shared value. */
  askerFor(block: Node, requests: readonly Request[]): BlockAsker | undefined {
    const asker = new BlockAsker(block, requests, this.extensions, this.sharedValues);
    return requests.some((request) => asker.has(request)) ? asker : undefined;
  }

  /**
   * Waits for `building` as long as for a hook, and beyond that for as long as builds with a timeout of their own go on.
   * A provider that hangs is then left to the timer of whoever asks for it.
   */
  async waitForTimedBuilds(building: Promise<unknown>): Promise<void> {
    const { timers, hookTimeout } = this.runner;
    const { timedBuilds } = this.sharedValues;
    const settled = building.catch(() => undefined);
    const settlesInTime = (): Promise<boolean> =>
      within(timers, hookTimeout, () => settled, Error).then(
        () => true,
        () => false,
      );
    for (let { ended } = timedBuilds; !(await settlesInTime()); { ended } = timedBuilds)
      if (timedBuilds.running === 0 && timedBuilds.ended === ended) return;
  }

  /** For a test that may never run. A `resolve` that throws for it might not have if it ran. */
  couldProvide(test: Node, request: Request): boolean {
    try {
      return this.create(test).providers.has(request);
    } catch {
      return true;
    }
  }

  private isRetryDue({ test, number, outcome }: Attempt): boolean {
    const hasFailed = outcome !== undefined && (outcome.status === 'failed' || outcome.errors.length > 0);
    return hasFailed && number <= (this.runner.retriesOf?.(test.task) ?? 0);
  }

  private attemptOf(test: Node): Attempt {
    const attempt = this.current.get(test) ?? this.create(test);
    this.current.set(test, attempt);
    return attempt;
  }

  private create(test: Node): Attempt {
    return new Attempt(this.runner, this.extensions, this.sharedValues, this.reporting, test);
  }
}
