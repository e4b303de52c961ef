/** One try of one test, from `beforeTest` to `afterTest`. */
import type { Observer } from '../listener.js';
import type { Environment, Tasks, TestControl } from '../model/runner.js';
import type { Outcome, Task } from '../model/task.js';
import { take } from '../rows/agreement.js';
import { readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import type { TestInfo } from '../types.js';
import { EachHooksError, warn } from '../util/errors.js';
import { describeNames, withoutUnderscores } from '../util/spelling.js';
import { within } from '../util/timeout.js';
import type { Build } from './build.js';
import { currentBuild, Providers, type Request } from './providers.js';
import type { Registered, Registry } from './registry.js';
import { allowSharing, type Sharing, sharingOf } from './shared-by.js';
import type { SharedValues } from './shared-values.js';
import { createTestInfo } from './test-info.js';

export type AttemptRunner = Environment & TestControl & Pick<Tasks, 'path'>;

/** The reporter's side of a file. Without the reporter there is no `clock`. */
export interface Reporting {
  readonly clock:
    | { readonly observer: Observer; time<Result>(test: Task, isInBody: boolean, step: () => Result): Result }
    | undefined;
}

type Teardown = (testInfo: TestInfo) => unknown;

export class Attempt {
  /** `after` is from the end of the test's body to the end of its teardown. */
  phase: 'waiting' | 'running' | 'after' | 'finished' = 'waiting';
  number = 1;
  readonly extensions: readonly Registered[];
  readonly providers: Providers;
  private builtInfo: TestInfo | undefined;
  private runnersOutcome: (() => Outcome) | undefined;
  private readonly teardowns: Teardown[] = [];
  private readonly lateErrors: unknown[] = [];
  /** The extensions whose `afterTest` is due. */
  private readonly begun = new Set<Registered>();

  constructor(
    private readonly runner: AttemptRunner,
    private readonly registry: Registry,
    private readonly sharedValues: SharedValues,
    private readonly reporting: Reporting,
    readonly test: Node,
  ) {
    this.extensions = registry.at(test);
    this.providers = new Providers(runner.builtin, this.extensions, this);
  }

  get info(): TestInfo {
    return (this.builtInfo ??= allowSharing(createTestInfo(this, this.runner.path), (sharing) =>
      this.share(sharing, currentBuild()),
    ));
  }

  get outcome(): Outcome | undefined {
    if (this.phase === 'waiting' || this.phase === 'running') return undefined;
    const { status, errors } = this.runnersOutcome!();
    return {
      status: this.lateErrors.length > 0 ? 'failed' : status,
      errors: [...errors, ...this.lateErrors],
    };
  }

  /** A browser has no async context, so there each provider gets a view of `testInfo` that knows who asks. */
  infoFor(asker: Build): TestInfo {
    const get = { value: (name: string) => this.get(name, asker), enumerable: true };
    const view = Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(this.info), get });
    return allowSharing(view as TestInfo, (sharing) => this.share(sharing, asker));
  }

  start(isLate: boolean): void {
    const { number, outcome } = this.runner.watchAttempt(this.test.task, isLate);
    this.number = number;
    this.runnersOutcome = outcome;
    this.phase = 'running';
  }

  async runBeforeTest(skipFailure: { error: unknown } | undefined): Promise<void> {
    for (const registered of this.extensions)
      if (!registered.extension.beforeTest) this.begun.add(registered);
    if (skipFailure) throw skipFailure.error;
    for (const registered of this.extensions) {
      this.begun.add(registered);
      await this.runMethod(registered, 'beforeTest');
    }
  }

  async get(spelling: string, asker?: Build): Promise<unknown> {
    const { names } = this.test;
    const name = withoutUnderscores(spelling);
    const read = readerOf(names, spelling);
    if (read) return (take(this.test, spelling), read());
    if (this.providers.has({ name })) {
      if (this.phase !== 'waiting') return this.providers.get(name, asker);
      throw new EachHooksError(`"${name}" cannot be provided before its test starts.`);
    }
    if (name === 'testInfo') return this.info;
    const own = this.runner.ownValue(this.test.task, name);
    if (own) return own;
    const known = [...names.keys(), ...this.registry.namesAt(this.test)];
    throw new EachHooksError(`"${this.info.title}" has no name "${name}". ${describeNames(name, known)}`);
  }

  /** What `get` would give, where that takes no build. */
  peek(spelling: string): unknown {
    const read = readerOf(this.test.names, spelling);
    if (read) return (take(this.test, spelling), read());
    const name = withoutUnderscores(spelling);
    const built = this.providers.builtValues([{ name }]);
    if (built) return built.get(name);
    // Another test, or a `beforeAll`, may have built a shared value.
    const offer = this.phase === 'finished' ? undefined : this.providers.bestOffer({ name });
    const sharing = offer && sharingOf(offer.provider);
    return sharing && this.sharedValues.peek(sharing, offer, this.test);
  }

  attach(name: string, body: string | Uint8Array): void {
    if (this.phase === 'waiting' || this.phase === 'finished') {
      const when = this.phase === 'waiting' ? 'before the test starts' : 'after its last afterTest';
      throw new EachHooksError(`"${name}" cannot be attached to "${this.info.title}" ${when}.`);
    }
    this.reporting.clock?.observer.attach(this.test.task, name, body);
  }

  /** Counts the step as set-up. `isInBody` holds only if no other step is under way around it. */
  measure<Result>(step: () => Result, isInBody = false): Result {
    const { clock } = this.reporting;
    return clock ? clock.time(this.test.task, isInBody, step) : step();
  }

  failedToProvide(request: Request): boolean {
    return this.providers.hasFailed(request) && (this.outcome?.status ?? 'passed') !== 'passed';
  }

  onFinished(teardown: Teardown): void {
    if (typeof teardown !== 'function') throw new EachHooksError('onFinished takes a function.');
    if (this.phase === 'waiting')
      throw new EachHooksError('onFinished cannot be called before the test starts.');
    if (this.phase !== 'finished') return void this.teardowns.push(teardown);
    // A provider that outlasted its timeout still has something to close, but no test is left to fail.
    void (async () => teardown(this.info))().catch((error: unknown) =>
      warn(`a teardown failed after "${this.info.title}" had ended.`, error),
    );
  }

  /** Gives the errors of teardown and `afterTest`, for the adapter to report after the test's own. */
  async finish(unreported: readonly unknown[]): Promise<unknown[]> {
    this.lateErrors.push(...unreported);
    this.phase = 'after';
    const outcome = this.runnersOutcome!();
    this.runnersOutcome = () => outcome;
    await this.tearDown();
    for (const registered of [...this.extensions].reverse()) {
      if (!this.begun.has(registered) || !registered.extension.afterTest) continue;
      await this.runMethod(registered, 'afterTest').catch((error: unknown) => this.lateErrors.push(error));
    }
    // `afterTest` may have asked for a value that nobody had.
    while (this.teardowns.length > 0) await this.tearDown();
    this.phase = 'finished';
    this.providers.release();
    return this.lateErrors;
  }

  private share(sharing: Sharing, build: Build | undefined): Promise<unknown> {
    if (build && this.phase !== 'finished')
      return this.sharedValues.get(sharing, build.offer, { asker: this.test, info: this.info });
    throw sharing.caller.error(
      'the result of sharedBy was called outside a provider. Put it in the "resolve" of an extension.',
    );
  }

  private async tearDown(): Promise<void> {
    const timedOut = (message: string): Error =>
      new EachHooksError(`a teardown of "${this.info.title}" ${message}`);
    for (let teardown; (teardown = this.teardowns.pop());) {
      await this.timed(teardown, timedOut).catch((error: unknown) => this.lateErrors.push(error));
    }
  }

  private async runMethod(registered: Registered, method: 'beforeTest' | 'afterTest'): Promise<void> {
    const step = registered.extension[method]?.bind(registered.extension);
    if (step)
      await this.timed(step, (message) => registered.caller.error(`"${method}" of ${registered} ${message}`));
  }

  /** Each step has a timeout of its own, so one that hangs does not keep the others from running. */
  private timed(step: Teardown, timedOut: (message: string) => Error): Promise<void> {
    const { timers, hookTimeout } = this.runner;
    const error = (): Error => timedOut(`timed out after ${hookTimeout} ms.`);
    return this.measure(() => within(timers, hookTimeout, () => step(this.info), error));
  }
}
