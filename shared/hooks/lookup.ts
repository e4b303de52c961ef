/** Finds a function's parameters by name for one test or one `describe` row, and calls it with them. */
import type { Attempt } from '../extensions/attempt.js';
import type { BlockAsker } from '../extensions/block-asker.js';
import type { Call } from '../model/task.js';
import { take } from '../rows/agreement.js';
import { type Names, readerOf, toObject } from '../rows/names.js';
import type { Node } from '../rows/tree.js';
import { describeNames, withoutUnderscores } from '../util/spelling.js';
import type { Fn } from '../util/values.js';
import type { HookContext } from './context.js';
import type { Ask, Parameters, Slot } from './parameters.js';

type Origin = 'row' | 'provider' | 'testInfo' | 'runner' | undefined;

/** A call to which the runner brings nothing. */
export const BARE_CALL: Call = {
  self: undefined,
  leading: [],
  own: () => undefined,
  holderOf: () => undefined,
};

export class Lookup {
  /** The names that were not found, optional ones too. */
  readonly unfound: Ask[] = [];
  /** Whether the row supplies any of the names. */
  usesRow = false;
  private readonly names: Names;
  private readonly origins = new Map<Ask, Origin>();
  private readonly provided: Ask[] = [];
  private openAttempt: Attempt | undefined;

  constructor(
    private readonly context: HookContext,
    private readonly node: Node,
    private readonly parameters: Parameters,
    private readonly runnersCall: Call,
    /** What stands in for the providers in a `describe` row. */
    private readonly asker?: BlockAsker,
  ) {
    this.names = node.names;
    for (const ask of parameters.asks) {
      const origin = this.originOf(ask);
      this.origins.set(ask, origin);
      if (!origin) this.unfound.push(ask);
      else if (origin === 'provider') this.provided.push(ask);
      else if (origin === 'row') this.usesRow = true;
    }
  }

  /** The first required name that was not found. */
  get missing(): Ask | undefined {
    return this.unfound.find(({ optional }) => !optional);
  }

  /** Whether a value that it needs already failed this test, so that asking again would only repeat the error. */
  get needsFailedValue(): boolean {
    return this.isTest && this.provided.some((ask) => this.attempt.failedToProvide(ask));
  }

  describeMissing(subject: string): string {
    const { name } = this.missing!;
    const { node, context } = this;
    const known = [
      ...this.names.keys(),
      ...(this.isTest ? (context.attempts?.extensions.namesAt(node) ?? []) : []),
    ];
    return (
      `${subject} asks for "${name}", which "${node.title}" does not have. ${describeNames(name, known)} ` +
      'Correct the name, or give the parameter a default.'
    );
  }

  /** Synchronous unless a value has to be built, so that a hook starts just when it would without us. */
  call(fn: Fn, byPosition: unknown[]): unknown {
    return this.onceProvided((values) => this.apply(fn, byPosition, values));
  }

  /** Builds the values before `wrapper` starts: one like Angular's `fakeAsync` lasts only as long as its own call. */
  provideAhead(wrapper: () => unknown): unknown {
    return this.missing || this.needsFailedValue ? wrapper() : this.onceProvided(() => wrapper());
  }

  /**
   * Starts to build the values, unless the function is not going to be called. A failure is kept for that call. A key
   * that nobody has may be a fixture, which shows only then.
   */
  startProviding(): Promise<unknown> | undefined {
    const { hasKeys } = this.context.ownArguments;
    const tables = this.node.lineage[0]!.tablesInScope;
    const mayBeMissing = ({ name, isKey, optional }: Ask): boolean =>
      optional || (isKey && hasKeys && !tables.some(({ names }) => names.has(name)));
    if (this.provided.length === 0 || !this.unfound.every(mayBeMissing) || this.needsFailedValue)
      return undefined;
    return this.asker?.build() ?? this.attempt.providers.buildAll(this.provided);
  }

  private onceProvided(run: (values?: ReadonlyMap<string, unknown>) => unknown): unknown {
    if (this.provided.length === 0) return run();
    if (this.asker) return this.asker.serve(run);
    const { attempt } = this;
    const { phase, providers } = attempt;
    const built = providers.builtValues(this.provided);
    if (built) return run(built);
    // A slow provider may outlast the timeout, and then the runner has moved on.
    return providers
      .buildAll(this.provided)
      .then((values) => (attempt.phase === phase ? run(values) : undefined));
  }

  private get isTest(): boolean {
    return !this.node.children;
  }

  private get attempt(): Attempt {
    return (this.openAttempt ??= this.context.needAttempts().open(this.node));
  }

  private originOf(ask: Ask): Origin {
    const { attempts, ownArguments } = this.context;
    if (readerOf(this.names, ask.spelling)) return 'row';
    if (this.asker?.has(ask)) return 'provider';
    if (this.isTest && attempts?.extensions.isEmpty === false && this.attempt.providers.has(ask))
      return 'provider';
    if (this.isTest && ask.name === 'testInfo') return 'testInfo';
    return this.holderOf(ask) || this.isOwnName(ask, ownArguments.names) ? 'runner' : undefined;
  }

  /** Where a table has a key named like one of the runner's arguments, a test without that key has no such name. */
  private isOwnName({ name, isKey }: Ask, ownNames: ReadonlySet<string>): boolean {
    return (
      ownNames.has(name) &&
      !(isKey && this.node.lineage[0]!.tablesInside?.some(({ names }) => names.has(name)))
    );
  }

  private holderOf({ isKey, spelling, position }: Ask): Record<string, unknown> | undefined {
    return isKey ? this.runnersCall.holderOf(spelling, position) : undefined;
  }

  private apply(fn: Fn, byPosition: unknown[], provided?: ReadonlyMap<string, unknown>): unknown {
    const byName = this.parameters.slots.map((slot) => this.argumentFor(slot, provided));
    return fn.call(this.runnersCall.self, ...byPosition, ...byName);
  }

  private argumentFor({ isObject, hasRest, asks }: Slot, provided?: ReadonlyMap<string, unknown>): unknown {
    if (!isObject) return asks[0] && this.valueOf(asks[0], provided);
    const object = hasRest ? this.remainingNames() : {};
    for (const ask of asks) object[ask.spelling] = this.valueOf(ask, provided);
    return object;
  }

  private remainingNames(): Record<string, unknown> {
    const isAskedFor = (name: string): boolean =>
      this.parameters.asks.some(
        ({ spelling }) => name === (this.names.has(spelling) ? spelling : withoutUnderscores(spelling)),
      );
    const remaining = [...this.names].filter(([name]) => !isAskedFor(name));
    for (const [name] of remaining) take(this.node, name);
    return toObject(remaining);
  }

  private valueOf(ask: Ask, provided?: ReadonlyMap<string, unknown>): unknown {
    switch (this.origins.get(ask)) {
      case 'row':
        take(this.node, ask.spelling);
        return readerOf(this.names, ask.spelling)!();
      case 'provider':
        return provided!.get(ask.name);
      case 'testInfo':
        return this.attempt.info;
      case 'runner': {
        const holder = this.holderOf(ask);
        return holder ? holder[ask.spelling] : this.runnersCall.own(ask.name);
      }
      default:
        return undefined;
    }
  }
}
