/** The attempts of a file that are under way. */
import type { Task } from '../model/task.js';
import type { Node } from '../rows/tree.js';
import { Attempt, type AttemptRunner } from './attempt.js';
import { Marks } from './marks.js';
import type { Request } from './providers.js';
import type { Registry } from './registry.js';
import { SharedValues } from './shared-values.js';

export class Attempts {
  readonly marks: Marks;
  private readonly current = new Map<Node, Attempt>();

  private readonly sharedValues: SharedValues;
  private isTestInfoAskedFor = false;

  constructor(
    private readonly runner: AttemptRunner,
    readonly extensions: Registry,
    nodeOf: (task: Task | undefined) => Node,
  ) {
    this.sharedValues = new SharedValues(runner, extensions, nodeOf);
    this.marks = new Marks(runner, extensions, (test) => this.attemptOf(test).info);
  }

  /** Whether the adapter has to begin and finish an attempt for each test. */
  get areNeeded(): boolean {
    return this.isTestInfoAskedFor || !this.extensions.isEmpty;
  }

  /** Takes note of the names that a hook or a marked callback asks for. */
  expect(requests: readonly Request[]): void {
    this.isTestInfoAskedFor ||= requests.some(({ name }) => name === 'testInfo');
  }

  /** The attempt that is under way, which starts now if none is. */
  open(test: Node, isLate = false): Attempt {
    const attempt = this.attemptOf(test);
    if (attempt.phase === 'waiting') attempt.start(isLate);
    return attempt;
  }

  async begin(test: Node): Promise<void> {
    const attempt = this.open(test);
    await this.sharedValues.closeUnneeded(test);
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

  private attemptOf(test: Node): Attempt {
    const attempt = this.current.get(test) ?? this.create(test);
    this.current.set(test, attempt);
    return attempt;
  }

  private create(test: Node): Attempt {
    return new Attempt(this.runner, this.extensions, this.sharedValues, test);
  }
}
