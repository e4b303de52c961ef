/** Finds the shared value for a test or a `describe` row, and closes it after the last of them. */
import type { Environment, TestControl } from '../model/runner.js';
import type { Task } from '../model/task.js';
import { take } from '../rows/agreement.js';
import { readerOf } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import type { TestInfo } from '../types.js';
import { warn } from '../util/errors.js';
import { describeNames, quoted, withoutUnderscores } from '../util/spelling.js';
import { type Asker, Demand } from './demand.js';
import { assertNoTie, type Offer, offersOf } from './offers.js';
import { type Measure, OpenValues, type SharedValue } from './open-values.js';
import type { Registered, Registry } from './registry.js';
import { type Args, argsAt, ByArgs, doubtAboutDefault, lackedName } from './shared-args.js';
import { type Sharing, sharingOf } from './shared-by.js';
import { type Slot, WorkerValues } from './worker-values.js';

/** Who asks. Only a test has a `testInfo`. */
export interface Request {
  asker: Asker;
  info?: TestInfo;
}

/** The values of one provider of one name. */
interface Pool {
  identity: unknown;
  open: OpenValues;
  slots: ByArgs<Slot>;
  /** Who has each value's row values. Not kept for a value that lasts to the end anyway. */
  askers: ByArgs<Set<Asker>> | undefined;
  /** The doubts about a default that the user has heard of. */
  warned: Set<string>;
}

const nodeOfAsker = (asker: Asker): Node => ('block' in asker ? asker.block : asker);

export class SharedValues {
  private readonly pools = new Map<Registered, Map<string, Pool[]>>();
  private readonly open: OpenValues;
  private readonly demand: Demand;
  /** The runs of once-per-row hooks that are going to ask for each provider's values. */
  private readonly expected = new Map<Sharing, Asker[]>();
  /** The builds that have a `timeout` of their own. */
  readonly timedBuilds = { running: 0, ended: 0 };
  private workerValues: WorkerValues | undefined;

  constructor(
    private readonly runner: Environment & Pick<TestControl, 'willRun'>,
    private readonly registry: Registry,
    private readonly nodeOf: (task: Task | undefined) => Node,
  ) {
    this.open = new OpenValues(runner);
    this.demand = new Demand((test) => runner.willRun(test.task));
  }

  /** Whether a hook of the file's top level asks for a value after the last test. */
  get isHeldAtTop(): boolean {
    return [...this.expected.values()].flat().some((asker) => !nodeOfAsker(asker).parent);
  }

  /** Keeps the value open until `release(asker)`. Called before anything runs. */
  expect(sharing: Sharing, asker: Asker): void {
    if (!this.expected.has(sharing)) this.expected.set(sharing, []);
    this.expected.get(sharing)!.push(asker);
  }

  async get(sharing: Sharing, offer: Offer, request: Request): Promise<unknown> {
    const node = nodeOfAsker(request.asker);
    const rowNames = node.names;
    const lacked = lackedName(sharing, node);
    if (lacked !== undefined) {
      throw sharing.caller.error(
        `"${offer.name}" is shared by "${lacked}", which "${node.title}" does not have. ` +
          `${describeNames(lacked, rowNames.keys())} To serve it anyway, give sharedBy the option "defaults".`,
      );
    }
    const { warned } = this.poolOf(sharing, offer);
    for (const name of sharing.names) {
      if (readerOf(rowNames, name)) take(node, name);
      else {
        const doubt = doubtAboutDefault(sharing, name, node);
        if (!doubt || warned.has(doubt)) continue;
        warned.add(doubt);
        warn(`"${node.title}" gets "${offer.name}" for the default "${name}". ${doubt}`);
      }
    }
    return this.valueFor(sharing, offer, argsAt(sharing, node), request).value;
  }

  /** The value that `get` would give, if it is built and open. */
  peek(sharing: Sharing, offer: Offer, test: Node): unknown {
    if (lackedName(sharing, test) !== undefined) return undefined;
    const { value } = this.poolOf(sharing, offer).slots.at(argsAt(sharing, test));
    return value?.isClosed ? undefined : value?.result;
  }

  /** The asker is done with its values. They are closed at the next `closeUnneeded`. */
  release(asker: Asker): void {
    this.demand.finish(asker);
  }

  /** `next` is the test that is about to begin. */
  async closeUnneeded(next?: Node, measure?: Measure): Promise<void> {
    const { demand } = this;
    if (next) demand.reach(next);
    await this.open.close(demand.takeDoubtful(), demand.isNeeded, measure);
    // Of the worker's values, this closes only those whose build has failed.
    if (this.workerValues) await this.workerValues.open.close([], demand.isNeeded);
  }

  /** Gives the errors of every teardown. */
  closeAll(): Promise<unknown[]> {
    return this.open.closeAll();
  }

  /** `user` is the shared value that is being built from this one. */
  private valueFor(
    sharing: Sharing,
    offer: Offer,
    args: Args,
    request: Request,
    user?: SharedValue,
  ): SharedValue {
    const { open, slots, askers } = this.poolOf(sharing, offer);
    const slot = slots.at(args);
    const known = slot.value?.isClosed || slot.value?.state === 'failed' ? undefined : slot.value;
    const value = (slot.value = known ?? open.add(sharing, offer, args));
    if (askers) this.demand.add(value, askers.at(args), request.asker);
    if (user) open.use(user, value);
    if (!known) value.value = open.build(value, (name) => this.getFor(value, name, request));
    if (!known && sharing.timeout) {
      const { timedBuilds } = this;
      const end = (): unknown => (timedBuilds.running--, timedBuilds.ended++);
      timedBuilds.running++;
      value.value!.then(end, end);
    }
    return value;
  }

  private poolOf(sharing: Sharing, offer: Offer): Pool {
    const { from, name, type } = offer;
    const byName = this.pools.get(from) ?? new Map<string, Pool[]>();
    const pools = byName.get(name) ?? [];
    this.pools.set(from, byName.set(name, pools));
    const identity = sharing.isPerTest
      ? JSON.stringify([sharing.caller.frames, sharing.names, type])
      : sharing;
    let pool = pools.find((other) => other.identity === identity);
    if (pool) return pool;

    const { runner } = this;
    const isForWorker = sharing.scope === 'worker';
    const worker = isForWorker
      ? (this.workerValues ??= runner.worker && WorkerValues.of(runner.worker, runner))
      : undefined;
    pool = {
      identity,
      open: worker?.open ?? this.open,
      slots: worker?.slotsOf(sharing, offer) ?? new ByArgs<Slot>(() => ({})),
      askers: isForWorker ? undefined : this.groupAskers(sharing, this.nodeOf(from.scope)),
      warned: new Set(),
    };
    pools.push(pool);
    return pool;
  }

  private groupAskers(sharing: Sharing, scope: Node): ByArgs<Set<Asker>> {
    const groups = new ByArgs(() => new Set<Asker>());
    for (const asker of [...scope.tests(), ...(this.expected.get(sharing) ?? [])]) {
      const node = nodeOfAsker(asker);
      try {
        if (lackedName(sharing, node) === undefined) groups.at(argsAt(sharing, node)).add(asker);
      } catch {
        // The asker gets this error itself, if it asks for the value.
      }
    }
    return groups;
  }

  /** Only the extensions that are in force in all of the value's scope count, so that no test's view leaks to another. */
  private async getFor(user: SharedValue, spelling: string, request: Request): Promise<unknown> {
    const name = withoutUnderscores(spelling);
    const keyOf = (wanted: string): string | undefined =>
      user.sharing.names.find((key) => key === wanted) ??
      user.sharing.names.find((key) => withoutUnderscores(key) === withoutUnderscores(wanted));
    const own = keyOf(spelling);
    if (own !== undefined) return user.args[own];
    const refuse = (problem: string): Error =>
      user.sharing.caller.error(`the shared value "${user.offer.name}" asks for "${name}", ${problem}`);
    if (user.isClosed) throw refuse('but it has been torn down.');
    if (readerOf(nodeOfAsker(request.asker).names, spelling)) {
      throw refuse('which is a per-test value of the row. Add it to the names of sharedBy.');
    }

    const extensions = this.registry.at(this.nodeOf(user.offer.from.scope));
    const offers = offersOf(extensions, name, undefined, request.info);
    assertNoTie(offers);
    const [offer] = offers;
    if (!offer && name !== 'testInfo') throw refuse('which no extension in its scope provides.');
    const sharing = offer && sharingOf(offer.provider);
    if (!offer || !sharing)
      throw refuse('which is a per-test value. It can only ask for values made with sharedBy.');
    if (user.sharing.scope === 'worker' && sharing.scope !== 'worker')
      throw refuse("which lasts only for its file. Give both values scope: 'worker'.");
    const further = sharing.names.filter((other) => keyOf(other) === undefined);
    if (further.length > 0)
      throw refuse(`which differs by ${quoted(further)}. Add that to the names of sharedBy.`);
    // The user's own values, which may be its defaults, so that the two never disagree.
    const args = Object.fromEntries(sharing.names.map((other) => [other, user.args[keyOf(other)!]]));
    return this.valueFor(sharing, offer, args, request, user).value;
  }
}
