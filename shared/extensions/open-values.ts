/** The shared values of one file or one worker, from their build to their teardown. */
import type { Environment } from '../model/runner.js';
import type { SharedInfo } from '../types.js';
import { warn } from '../util/errors.js';
import { within } from '../util/timeout.js';
import { addUse, type Build, newBuild } from './build.js';
import type { Offer } from './offers.js';
import type { Args } from './shared-args.js';
import type { Sharing } from './shared-by.js';

export interface SharedValue extends Build {
  sharing: Sharing;
  args: Args;
  /** Counts up, in the order in which the builds started. */
  order: number;
  /** The open values that were built from it. */
  users: Set<SharedValue>;
  teardowns: (() => unknown)[];
  /** Set as its teardown starts. */
  isClosed: boolean;
}

/** Runs a teardown, and counts its time as a test's set-up. */
export type Measure = (step: () => Promise<unknown>) => Promise<unknown>;

const STILL_RUNNING = 'It may still be running, and what it has started may be left open.';

export class OpenValues {
  private readonly open = new Set<SharedValue>();
  /** Builds that outlasted their limit or every test that waited for them, and late teardowns. */
  private readonly unsettled = new Map<Promise<unknown>, SharedValue>();
  /** The values whose build has failed since the last `close`. */
  private readonly failed: SharedValue[] = [];
  /** A value belongs to no one test, so its teardown's errors are kept for the end. */
  private readonly errors: unknown[] = [];
  private started = 0;
  private isOver = false;

  constructor(private readonly environment: Pick<Environment, 'timers' | 'hookTimeout'>) {}

  /** A value that `build` has yet to be called for. */
  add(sharing: Sharing, offer: Offer, args: Args): SharedValue {
    const value: SharedValue = {
      ...newBuild(offer),
      sharing,
      args,
      order: this.started++,
      users: new Set(),
      teardowns: [],
      isClosed: false,
    };
    this.open.add(value);
    return value;
  }

  async build(value: SharedValue, get: (name: string) => Promise<unknown>): Promise<unknown> {
    const { sharing, offer, args } = value;
    const { timeout = 0 } = sharing;
    const info: SharedInfo = Object.freeze({
      args: Object.freeze(args),
      get: get as SharedInfo['get'],
      onFinished: (teardown: () => unknown) => this.addTeardown(value, teardown),
    });
    const creating = (async () => sharing.create(info))();
    this.track(value, creating);
    const timedOut = (): Error =>
      sharing.caller.error(
        `the build of the shared value "${offer.name}" may still be running. It timed out after ${timeout} ms.`,
      );
    try {
      await within(this.environment.timers, timeout, () => creating, timedOut);
      value.state = 'built';
      return (value.result = await creating);
    } catch (error) {
      value.state = 'failed';
      this.failed.push(value);
      throw error;
    }
  }

  /** Notes that `user` is built from `value`, and so has to be closed first. */
  use(user: SharedValue, value: SharedValue): void {
    addUse(user, value);
    // A file's values are closed before the worker's anyway.
    if (this.open.has(user)) value.users.add(user);
  }

  /**
   * Tears down the failed values, and those of `candidates` that are not needed, the latest first. A value that
   * another is built from follows when that one is closed.
   */
  async close(
    candidates: Iterable<SharedValue>,
    isNeeded: (value: SharedValue) => boolean,
    measure: Measure = (step) => step(),
  ): Promise<void> {
    const pending = [...candidates, ...this.failed.splice(0)].sort((a, b) => a.order - b.order);
    for (let value; (value = pending.pop());) {
      if (value.isClosed || value.users.size > 0 || (value.state !== 'failed' && isNeeded(value))) continue;
      value.isClosed = true;
      for (let teardown; (teardown = value.teardowns.pop());)
        await measure(this.tearDown.bind(this, value, teardown));
      // Only now, so that a concurrent test leaves open what this value was built from.
      this.open.delete(value);
      for (const used of value.uses as Set<SharedValue>) if (used.users.delete(value)) pending.push(used);
    }
  }

  /** Gives the errors of every teardown. */
  async closeAll(): Promise<unknown[]> {
    await this.close(this.open, () => false);
    for (const [promise, value] of this.unsettled) {
      await this.timed(
        value,
        () => promise,
        `the build of the shared value "${value.offer.name}"`,
        STILL_RUNNING,
      );
    }
    this.unsettled.clear();
    this.isOver = true;
    return this.errors.splice(0);
  }

  private addTeardown(value: SharedValue, teardown: () => unknown): void {
    if (typeof teardown !== 'function') throw value.sharing.caller.error('onFinished takes a function.');
    if (this.open.has(value)) value.teardowns.push(teardown);
    else if (this.isOver) {
      void (async () => teardown())().catch((error: unknown) =>
        warn(`a teardown of the shared value "${value.offer.name}" failed after its file had ended.`, error),
      );
    } else this.track(value, this.tearDown(value, teardown));
  }

  private track(value: SharedValue, promise: Promise<unknown>): void {
    const forget = (): unknown => this.unsettled.delete(settled);
    const settled: Promise<unknown> = promise.then(forget, forget);
    this.unsettled.set(settled, value);
  }

  private tearDown(value: SharedValue, teardown: () => unknown): Promise<unknown> {
    return this.timed(value, teardown, `a teardown of the shared value "${value.offer.name}"`);
  }

  private timed(
    { sharing }: SharedValue,
    step: () => unknown,
    what: string,
    advice?: string,
  ): Promise<unknown> {
    const { timers, hookTimeout } = this.environment;
    const timedOut = (): Error =>
      sharing.caller.error(`${what} timed out after ${hookTimeout} ms.${advice ? ` ${advice}` : ''}`);
    return within(timers, hookTimeout, step, timedOut).catch((error: unknown) => this.errors.push(error));
  }
}
