/** Finds a function's parameters by name for one test or one `describe` row, and calls it with them. */
import type { Attempt } from '../extensions/attempt.js';
import type { TestFile } from '../file.js';
import type { Fn, Names } from '../model.js';
import { describeNames, withoutUnderscores } from '../spelling.js';
import { readerOf, toObject } from '../tables/names.js';
import type { Node } from '../tree.js';
import type { Ask, Parameters, Slot } from './parameters.js';

/** What the runner brings to one call. */
export interface Call {
  self: unknown;
  /** The arguments that go by position: a callback's row, or the first one of an `around` hook. */
  leading: unknown[];
  /** The value of one of the runner's own names. */
  own(name: string): unknown;
  /** The runner's object that holds a destructured key, if one does. */
  holderOf(ask: Ask): Record<string, unknown> | undefined;
}

type Origin = 'row' | 'provider' | 'testInfo' | 'runner' | undefined;

export class Lookup {
  /** The first required name that was not found. */
  readonly missing: Ask | undefined;
  private readonly names: Names;
  private readonly origins = new Map<Ask, Origin>();
  private openAttempt: Attempt | undefined;

  constructor(
    private readonly file: TestFile,
    private readonly node: Node,
    private readonly parameters: Parameters,
    private readonly runnersCall: Call,
  ) {
    this.names = node.names;
    for (const ask of parameters.asks) {
      const origin = this.originOf(ask);
      this.origins.set(ask, origin);
      if (!origin && !ask.optional) this.missing ??= ask;
    }
  }

  get usesRow(): boolean {
    return this.namesFrom('row').length > 0;
  }

  /** Whether a value that it needs already failed this test, so that asking again would only repeat the error. */
  get isDoomed(): boolean {
    return this.namesFrom('provider').some((name) => this.attempt.failedToProvide(name));
  }

  describeMissing(subject: string): string {
    const { name } = this.missing!;
    const title = this.file.runner.titleOf(this.node.task);
    const known = [...this.names.keys(), ...(this.isTest ? this.file.extensions.namesAt(this.node) : [])];
    return (
      `${subject} asks for "${name}", which "${title}" does not have. ${describeNames(name, known)} ` +
      'Correct the name, or give the parameter a default.'
    );
  }

  /** Synchronous unless a provider is asked, so that a hook starts just when it would without us. */
  call(fn: Fn): unknown {
    const provided = this.namesFrom('provider');
    if (provided.length === 0) return this.apply(fn);
    const { attempt } = this;
    const { phase } = attempt;
    return attempt.providers.buildAll(provided).then((values) =>
      // A slow provider may outlast the timeout, and then the runner has moved on.
      attempt.phase === phase ? this.apply(fn, values) : undefined,
    );
  }

  private get isTest(): boolean {
    return !this.node.children;
  }

  private get attempt(): Attempt {
    return (this.openAttempt ??= this.file.attempts.open(this.node));
  }

  private namesFrom(origin: Origin): string[] {
    return this.parameters.asks.filter((ask) => this.origins.get(ask) === origin).map(({ name }) => name);
  }

  private originOf(ask: Ask): Origin {
    const { extensions, runner } = this.file;
    if (readerOf(this.names, ask.spelling)) return 'row';
    if (this.isTest && !extensions.isEmpty && this.attempt.providers.has(ask.name)) return 'provider';
    if (this.isTest && ask.name === 'testInfo') return 'testInfo';
    return runner.ownNames.has(ask.name) || (ask.isKey && this.runnersCall.holderOf(ask))
      ? 'runner'
      : undefined;
  }

  private apply(fn: Fn, provided?: ReadonlyMap<string, unknown>): unknown {
    const { self, leading } = this.runnersCall;
    return fn.call(
      self,
      ...leading,
      ...this.parameters.slots.map((slot) => this.argumentFor(slot, provided)),
    );
  }

  private argumentFor({ isObject, hasRest, asks }: Slot, provided?: ReadonlyMap<string, unknown>): unknown {
    if (!isObject) return asks[0] && this.valueOf(asks[0], provided);
    const isTaken = (name: string): boolean =>
      this.parameters.asks.some(
        ({ spelling }) => name === (this.names.has(spelling) ? spelling : withoutUnderscores(spelling)),
      );
    const object = hasRest ? toObject([...this.names].filter(([name]) => !isTaken(name))) : {};
    for (const ask of asks) object[ask.spelling] = this.valueOf(ask, provided);
    return object;
  }

  private valueOf(ask: Ask, provided?: ReadonlyMap<string, unknown>): unknown {
    switch (this.origins.get(ask)) {
      case 'row':
        return readerOf(this.names, ask.spelling)!();
      case 'provider':
        return provided!.get(ask.name);
      case 'testInfo':
        return this.attempt.info;
      case 'runner': {
        const holder = ask.isKey ? this.runnersCall.holderOf(ask) : undefined;
        return holder ? holder[ask.spelling] : this.runnersCall.own(ask.name);
      }
      default:
        return undefined;
    }
  }
}
