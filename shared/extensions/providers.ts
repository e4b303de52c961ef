/** The provided values of one attempt. */
import type { AsyncLocalStorage } from 'node:async_hooks';
import type { Runner } from '../runner.js';
import { EachHooksError } from '../site.js';
import type { Provider, TestInfo } from '../types.js';
import type { Registered } from './registry.js';

interface Offer {
  from: Registered;
  provider: Provider;
  build?: Build;
}

/** One run of one provider. */
export interface Build {
  name: string;
  from: Registered;
  state: 'pending' | 'built' | 'failed';
  waitsFor: Set<Build>;
  value: Promise<unknown>;
}

interface Owner {
  info: TestInfo;
  /** A `testInfo` whose `get` tells who is asking. */
  infoFor(asker: Build): TestInfo;
}

/** Tells `testInfo.get` which provider is asking. Made on first use, because it slows every promise. */
let askers: AsyncLocalStorage<WeakRef<Build>> | undefined;

export class Providers {
  private readonly offers = new Map<string, Offer[]>();
  private isReleased = false;

  constructor(
    private readonly runner: Runner,
    private readonly extensions: readonly Registered[],
    private readonly owner: Owner,
  ) {}

  has(name: string): boolean {
    return this.offersOf(name).length > 0;
  }

  /** Whether the name was asked for and has no value. */
  isUnmet(name: string): boolean {
    const offers = this.offersOf(name);
    const state = offers[0]?.build?.state;
    return state === 'pending' || state === 'failed' || tieIn(offers) > 0;
  }

  /** One after another, so that teardown has an order. A tie is reported before anything is built. */
  async buildAll(names: readonly string[]): Promise<Map<string, unknown>> {
    for (const name of names) this.assertNoTie(name);
    const values = new Map<string, unknown>();
    for (const name of names) values.set(name, await this.valueOf(name, 0, undefined));
    return values;
  }

  async get(name: string, asker = askers?.getStore()?.deref()): Promise<unknown> {
    this.assertNoTie(name);
    return this.valueOf(name, 0, asker);
  }

  release(): void {
    this.isReleased = true;
    this.offers.clear();
  }

  private offersOf(name: string): Offer[] {
    let offers = this.offers.get(name);
    if (offers) return offers;
    offers = this.extensions.flatMap((from) => {
      const provider = from.providerOf(name, this.owner.info);
      return provider ? { from, provider } : [];
    });
    this.offers.set(name, offers);
    return offers.sort((a, b) => b.from.priority - a.from.priority);
  }

  private assertNoTie(name: string): void {
    const offers = this.offersOf(name);
    const at = tieIn(offers);
    if (at < 0) return;
    const { from } = offers[at]!;
    throw from.caller.error(
      `${offers[at - 1]!.from} and ${from} both provide "${name}" at priority ${from.priority}. ` +
        'Give one a higher priority; it can reach the other through next().',
    );
  }

  private async valueOf(name: string, rank: number, asker: Build | undefined): Promise<unknown> {
    if (this.isReleased) throw new EachHooksError(`"${name}" cannot be provided after its test has ended.`);
    const offer = this.offersOf(name)[rank];
    if (!offer) {
      const { from } = asker!;
      throw from.caller.error(`${from} called next(), but nothing provides "${name}" at a lower priority.`);
    }
    const isNew = !offer.build;
    const build = (offer.build ??= {
      name,
      from: offer.from,
      state: 'pending',
      waitsFor: new Set(),
    } as Build);
    if (asker?.state === 'pending') {
      assertNoCycle(build, asker);
      asker.waitsFor.add(build);
    }
    if (isNew) build.value = this.run(offer.provider, build, rank);
    return build.value;
  }

  private async run(provider: Provider, build: Build, rank: number): Promise<unknown> {
    const hooks = this.runner.builtin('async_hooks') as
      { AsyncLocalStorage: typeof AsyncLocalStorage } | undefined;
    askers ??= hooks && new hooks.AsyncLocalStorage();
    const next = <Inner>(): Promise<Inner> => this.valueOf(build.name, rank + 1, build) as Promise<Inner>;
    try {
      // Weak, because a socket or timer that the provider opens keeps the store for as long as it lives.
      const value = await (askers
        ? askers.run(new WeakRef(build), provider, this.owner.info, next)
        : provider(this.owner.infoFor(build), next));
      build.state = 'built';
      return value;
    } catch (error) {
      build.state = 'failed';
      throw error;
    }
  }
}

/** The index of the first offer whose priority the one before it has too. */
const tieIn = (offers: readonly Offer[]): number =>
  offers.findIndex(({ from }, index) => from.priority === offers[index - 1]?.from.priority);

function chainTo(target: Build, from: Build): Build[] | undefined {
  if (from === target) return [from];
  for (const next of from.state === 'pending' ? from.waitsFor : []) {
    const chain = chainTo(target, next);
    if (chain) return [from, ...chain];
  }
  return undefined;
}

function assertNoCycle(wanted: Build, asker: Build): void {
  const chain = chainTo(asker, wanted);
  if (!chain) return;
  const names = [...chain, wanted].map(({ name }) => name).join(' -> ');
  throw asker.from.caller.error(
    `providers ask for each other in a cycle: ${names}. To wrap the value of the same name, use next().`,
  );
}
