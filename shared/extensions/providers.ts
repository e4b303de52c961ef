/** The provided values of one attempt. */
import type { TestInfo } from '../types.js';
import { AsyncContext, type Builtin } from '../util/async-context.js';
import { EachHooksError } from '../util/errors.js';
import { addUse, type Build, newBuild } from './build.js';
import { assertNoTie, type Offer, offersOf, tieIn } from './offers.js';
import type { Registered } from './registry.js';

/** A name, with the annotation of the parameter that asks for it. */
export interface Request {
  name: string;
  type?: string | undefined;
}

interface Owner {
  info: TestInfo;
  /** A `testInfo` whose `get` tells who is asking. */
  infoFor(asker: Build): TestInfo;
  measure<Result>(step: () => Result, isInBody: boolean): Result;
}

/** Tells `testInfo.get` which provider is asking. */
const askers = new AsyncContext<Build>();

export const currentBuild = (): Build | undefined => askers.current;

export class Providers {
  /** By name and type, so that a `resolve` function is asked once about each. */
  private readonly known = new Map<string, Offer[]>();
  /** By name alone, from the first time that its value was asked for. */
  private readonly chosen = new Map<string, Offer[]>();
  private readonly builds = new Map<Offer, Build>();
  private isReleased = false;

  constructor(
    private readonly builtin: Builtin,
    private readonly extensions: readonly Registered[],
    private readonly owner: Owner,
  ) {}

  has(request: Request): boolean {
    return this.offersFor(request).length > 0;
  }

  /** The one that would be asked; none if two tie. */
  bestOffer(request: Request): Offer | undefined {
    const offers = this.offersFor(request);
    return tieIn(offers) > 0 ? undefined : offers[0];
  }

  /** Whether the name was asked for and has no value. */
  hasFailed(request: Request): boolean {
    const offers = this.offersFor(request);
    const state = offers[0] && this.builds.get(offers[0])?.state;
    return state === 'pending' || state === 'failed' || tieIn(offers) > 0;
  }

  /** One after another, so that teardown has an order. A tie is reported before anything is built. */
  async buildAll(requests: readonly Request[]): Promise<Map<string, unknown>> {
    for (const request of requests) this.choose(request);
    const values = new Map<string, unknown>();
    for (const { name } of requests) values.set(name, await this.valueOf(name, 0, undefined));
    return values;
  }

  /** `undefined` unless all of them are built. */
  builtValues(requests: readonly Request[]): Map<string, unknown> | undefined {
    const values = new Map<string, unknown>();
    for (const { name } of requests) {
      const offer = this.chosen.get(name)?.[0];
      const build = offer && this.builds.get(offer);
      if (build?.state !== 'built') return undefined;
      values.set(name, build.result);
    }
    return values;
  }

  async get(name: string, asker = currentBuild()): Promise<unknown> {
    this.choose({ name });
    return this.valueOf(name, 0, asker);
  }

  release(): void {
    this.isReleased = true;
    for (const build of this.builds.values()) askers.leave(build);
    for (const map of [this.known, this.chosen, this.builds]) map.clear();
  }

  private offersFor({ name, type }: Request): Offer[] {
    const key = type === undefined ? name : `${name}\0${type}`;
    let offers = this.chosen.get(name) ?? this.known.get(key);
    if (!offers) this.known.set(key, (offers = offersOf(this.extensions, name, type, this.owner.info)));
    return offers;
  }

  private choose(request: Request): void {
    const offers = this.offersFor(request);
    this.chosen.set(request.name, offers);
    assertNoTie(offers);
  }

  private async valueOf(name: string, rank: number, asker: Build | undefined): Promise<unknown> {
    if (this.isReleased) throw new EachHooksError(`"${name}" cannot be provided after its test has ended.`);
    const offer = this.chosen.get(name)![rank];
    if (!offer) {
      const { from } = asker!.offer;
      throw from.caller.error(`${from} called next(), but nothing provides "${name}" at a lower priority.`);
    }
    const known = this.builds.get(offer);
    const build = known ?? newBuild(offer);
    this.builds.set(offer, build);
    if (asker) addUse(asker, build);
    if (!known) build.value = this.owner.measure(() => this.run(build, rank), true);
    return build.value;
  }

  private async run(build: Build, rank: number): Promise<unknown> {
    const { name, from, provider } = build.offer;
    const info = askers.prepare(this.builtin) ? this.owner.info : this.owner.infoFor(build);
    const next = <Inner>(): Promise<Inner> => this.valueOf(name, rank + 1, build) as Promise<Inner>;
    try {
      const value = await askers.run(build, () => provider.call(from.providersHolder, info, next));
      build.state = 'built';
      return (build.result = value);
    } catch (error) {
      build.state = 'failed';
      throw error;
    } finally {
      askers.leave(build);
    }
  }
}
