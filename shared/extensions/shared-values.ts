/** The values that rows share, from their build to their teardown. */
import type { Environment, TestControl } from '../model/runner.js';
import type { Task } from '../model/task.js';
import { take } from '../rows/agreement.js';
import { readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import type { SharedInfo, TestInfo } from '../types.js';
import { warn } from '../util/errors.js';
import { describeNames, quoted, withoutUnderscores } from '../util/spelling.js';
import { within } from '../util/timeout.js';
import { addUse, type Build, newBuild } from './build.js';
import { assertNoTie, type Offer, offersOf } from './offers.js';
import type { Registered, Registry } from './registry.js';
import { type Sharing, sharingOf } from './shared-by.js';
import { TestGroups } from './test-groups.js';

interface Asker {
  test: Node;
  info: TestInfo;
}

interface SharedValue extends Build {
  sharing: Sharing;
  /** The tests with its row values that have yet to finish. */
  awaited: Set<Node>;
  teardowns: (() => unknown)[];
  isClosed: boolean;
  /** Lets the next asker build anew. */
  forget(): void;
}

/** The values of one provider of one name. */
interface Pool {
  identity: unknown;
  groups: TestGroups;
  values: Map<Set<Node>, SharedValue>;
}

export class SharedValues {
  private readonly pools = new Map<Registered, Map<string, Pool[]>>();
  /** In the order in which their builds started. */
  private readonly open = new Set<SharedValue>();
  private readonly finished = new Set<Node>();
  /** Builds that outlasted every test that waited for them, and teardowns that are under way. */
  private readonly unsettled = new Map<Promise<unknown>, SharedValue>();
  /** A value belongs to no one test, so its teardown's errors are the file's. */
  private readonly errors: unknown[] = [];
  private isOver = false;

  constructor(
    private readonly runner: Environment & Pick<TestControl, 'willRun'>,
    private readonly registry: Registry,
    private readonly nodeOf: (task: Task | undefined) => Node,
  ) {}

  /** `user` is the shared value that is being built from this one. */
  async get(sharing: Sharing, offer: Offer, asker: Asker, user?: Build): Promise<unknown> {
    const { test } = asker;
    const args = argsFor(sharing, offer, test);
    const { groups, values } = this.poolOf(sharing, offer);
    const group = groups.withValues(args);
    const known = values.get(group);
    const forget = (): unknown => values.get(group) === value && values.delete(group);
    const value: SharedValue = known ?? {
      ...newBuild(offer),
      sharing,
      awaited: group,
      teardowns: [],
      isClosed: false,
      forget,
    };
    // It may be on a retry, or its row may have changed since the groups were made.
    group.add(test);
    this.finished.delete(test);
    if (user) addUse(user, value);
    if (!known) {
      values.set(group, value);
      this.open.add(value);
      value.value = this.build(value, args, asker);
    }
    return value.value;
  }

  async afterTest(test: Node): Promise<void> {
    this.finished.add(test);
    await this.closeUnneeded();
  }

  /** Also before each test, because a runner may have given up on others without a word. */
  async closeUnneeded(): Promise<void> {
    if (this.open.size > 0)
      await this.closeAllThat((value) => value.state === 'failed' || !this.isAwaited(value));
  }

  /** Gives the errors of every teardown. */
  async closeAll(): Promise<unknown[]> {
    await this.closeAllThat(() => true);
    for (const [promise, value] of this.unsettled) await this.timed(value, () => promise, 'the build');
    this.isOver = true;
    return this.errors.splice(0);
  }

  private isAwaited({ awaited }: SharedValue): boolean {
    for (const test of awaited) {
      if (!this.finished.has(test) && this.runner.willRun(test.task)) return true;
      awaited.delete(test);
    }
    return false;
  }

  private async closeAllThat(isDue: (value: SharedValue) => boolean): Promise<void> {
    const isUsed = (value: SharedValue): boolean => [...this.open].some(({ uses }) => uses.has(value));
    const next = (): SharedValue | undefined =>
      [...this.open].findLast((value) => !value.isClosed && isDue(value) && !isUsed(value));
    for (let value; (value = next());) {
      value.isClosed = true;
      value.forget();
      if (value.state === 'pending') this.track(value, value.value!);
      for (let teardown; (teardown = value.teardowns.pop());) await this.timed(value, teardown, 'a teardown');
      // Only now, so that a concurrent test leaves open what this value was built from.
      this.open.delete(value);
    }
  }

  private track(value: SharedValue, promise: Promise<unknown>): void {
    const settled: Promise<unknown> = promise
      .catch(() => undefined)
      .then(() => this.unsettled.delete(settled));
    this.unsettled.set(settled, value);
  }

  private timed({ sharing, offer }: SharedValue, step: () => unknown, what: string): Promise<unknown> {
    const { timers, hookTimeout } = this.runner;
    const timedOut = (): Error =>
      sharing.caller.error(`${what} of the shared value "${offer.name}" timed out after ${hookTimeout} ms.`);
    return within(timers, hookTimeout, step, timedOut).catch((error: unknown) => this.errors.push(error));
  }

  private poolOf(sharing: Sharing, { from, name, type }: Offer): Pool {
    const byName = this.pools.get(from) ?? new Map<string, Pool[]>();
    const pools = byName.get(name) ?? [];
    this.pools.set(from, byName.set(name, pools));
    const identity = sharing.isPerTest
      ? JSON.stringify([sharing.caller.frames, sharing.names, type])
      : sharing;
    let pool = pools.find((other) => other.identity === identity);
    if (!pool) {
      const groups = new TestGroups(this.nodeOf(from.scope), sharing.names);
      pools.push((pool = { identity, groups, values: new Map() }));
    }
    return pool;
  }

  private async build(value: SharedValue, args: Record<string, unknown>, asker: Asker): Promise<unknown> {
    const info: SharedInfo = Object.freeze({
      args: Object.freeze(args),
      get: <Value>(name: string) => this.getFor(value, args, name, asker) as Promise<Value>,
      onFinished: (teardown: () => unknown) => this.addTeardown(value, teardown),
    });
    try {
      const result = await value.sharing.create(info);
      value.state = 'built';
      return result;
    } catch (error) {
      value.state = 'failed';
      value.forget();
      throw error;
    }
  }

  private addTeardown(value: SharedValue, teardown: () => unknown): void {
    if (typeof teardown !== 'function') throw value.sharing.caller.error('onFinished takes a function.');
    if (this.open.has(value)) value.teardowns.push(teardown);
    else if (this.isOver) {
      void (async () => teardown())().catch((error: unknown) =>
        warn(`a teardown of the shared value "${value.offer.name}" failed after its file had ended.`, error),
      );
    } else this.track(value, this.timed(value, teardown, 'a teardown'));
  }

  /** Only the extensions that are in force in all of the value's scope count, so that no test's view leaks to another. */
  private async getFor(
    user: SharedValue,
    args: Record<string, unknown>,
    spelling: string,
    asker: Asker,
  ): Promise<unknown> {
    const name = withoutUnderscores(spelling);
    const own = Object.keys(args).find((key) => key === spelling || withoutUnderscores(key) === name);
    if (own !== undefined) return args[own];
    const refuse = (problem: string): Error =>
      user.sharing.caller.error(`the shared value "${user.offer.name}" asks for "${name}", ${problem}`);
    if (user.isClosed) throw refuse('but it has been torn down.');
    if (readerOf(asker.test.names, spelling)) {
      throw refuse('which is a per-test value of the row. Add it to the names of sharedBy.');
    }

    const offers = offersOf(
      this.registry.at(this.nodeOf(user.offer.from.scope)),
      name,
      undefined,
      asker.info,
    );
    assertNoTie(offers);
    const [offer] = offers;
    if (!offer && name !== 'testInfo') throw refuse('which no extension in its scope provides.');
    const sharing = offer && sharingOf(offer.provider);
    if (!offer || !sharing)
      throw refuse('which is a per-test value. It can only ask for values made with sharedBy.');
    const ownNames = user.sharing.names.map(withoutUnderscores);
    const further = sharing.names.filter((other) => !ownNames.includes(withoutUnderscores(other)));
    if (further.length > 0)
      throw refuse(`which differs by ${quoted(further)}. Add that to the names of sharedBy.`);
    return this.get(sharing, offer, asker, user);
  }
}

function argsFor({ names, caller }: Sharing, offer: Offer, test: Node): Record<string, unknown> {
  const rowNames = test.names;
  const entries = names.map((name) => {
    const read = readerOf(rowNames, name);
    if (!read) {
      throw caller.error(
        `"${offer.name}" is shared by "${name}", which "${test.title}" does not have. ${describeNames(name, rowNames.keys())}`,
      );
    }
    take(test, name);
    return [name, read()] as const;
  });
  return Object.fromEntries(entries);
}
