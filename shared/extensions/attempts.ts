/** The attempts of a file that are under way, and the tests that extensions skip. */
import type { TestFile } from '../file.js';
import type { Node } from '../tree.js';
import { isThenable } from '../values.js';
import { Attempt } from './attempt.js';

export class Attempts {
  readonly skipReasons = new Map<Node, string>();
  /** A `skip` that throws fails its test, on every attempt, and no other. */
  private readonly skipFailures = new Map<Node, { error: unknown }>();
  private readonly current = new Map<Node, Attempt>();

  constructor(private readonly file: TestFile) {}

  /** Ahead of the run, because the hooks of a `describe` whose tests are all skipped must not run either. */
  applySkips(): void {
    const { extensions, runner } = this.file;
    if (extensions.isEmpty) return;
    for (const test of this.file.tree.root.tests()) {
      if (!extensions.at(test).some(({ extension }) => extension.skip) || !runner.willRun(test.task))
        continue;
      const attempt = new Attempt(this.file, test);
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
    const attempt = this.current.get(test) ?? new Attempt(this.file, test);
    this.current.set(test, attempt);
    if (attempt.phase === 'waiting') attempt.start(isLate);
    return attempt;
  }

  begin(test: Node): Promise<void> {
    return this.open(test).runBeforeTest(this.skipFailures.get(test));
  }

  endBody(test: Node): void {
    if (this.file.needsAttempts) this.open(test, true).phase = 'after';
  }

  /** Gives the errors that the adapter has to report, starting with `unreported`. */
  async finish(test: Node, unreported: unknown[] = []): Promise<unknown[]> {
    const attempt = this.current.get(test);
    this.current.delete(test);
    return attempt && attempt.phase !== 'waiting' ? attempt.finish(unreported) : unreported;
  }

  /** For attempts that the runner abandoned. */
  async finishAll(): Promise<unknown[]> {
    const errors = [];
    for (const test of this.current.keys()) errors.push(...(await this.finish(test)));
    return errors;
  }

  /** For a test that may never run. A `resolve` that throws for it might not have if it ran. */
  couldProvide(test: Node, name: string): boolean {
    try {
      return new Attempt(this.file, test).providers.has(name);
    } catch {
      return true;
    }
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
