/** Which extensions apply where. */
import type { Tasks, TestControl } from '../model/runner.js';
import type { Task } from '../model/task.js';
import type { Caller } from '../util/site.js';
import { withoutUnderscores } from '../util/spelling.js';
import type { Node } from '../rows/tree.js';
import type { Extension, Provider, TestInfo } from '../types.js';
import { hasMadeTimedValue, sharingOf } from './shared-by.js';

export type Mark = 'only' | 'skip' | 'fails' | 'timeout';

const bases = new WeakSet<Extension>();

export class Registered {
  readonly priority: number;
  readonly providers = new Map<string, Provider>();

  constructor(
    readonly extension: Extension,
    /** The `extend` call. */
    readonly caller: Caller,
    /** The `describe` that it applies to; `undefined` for the file. */
    readonly scope: Task | undefined,
  ) {
    const { priority = 0, resolve = {} } = extension;
    this.priority = priority;
    if (typeof resolve === 'function') return;
    for (const [name, provider] of Object.entries(resolve)) {
      this.providers.set(withoutUnderscores(name), provider);
    }
  }

  /** An instance of a class may keep state of its own under a mark's name. */
  has(mark: Mark): boolean {
    return typeof this.extension[mark] === 'function';
  }

  /** Whether its `withValues` is in use, which brings it into further files. */
  get isBase(): boolean {
    return bases.has(this.extension);
  }

  /** What a `resolve` function gives cannot be known in advance. */
  get mayHaveTimedValue(): boolean {
    if (typeof this.extension.resolve === 'function') return hasMadeTimedValue();
    return [...this.providers.values()].some((provider) => sharingOf(provider)?.timeout !== undefined);
  }

  /** A `resolve` function is asked only on behalf of a test. */
  providerOf(name: string, type: string | undefined, testInfo: TestInfo | undefined): Provider | undefined {
    const { resolve } = this.extension;
    if (typeof resolve !== 'function') return this.providers.get(name);
    if (!testInfo) return undefined;
    const provider: unknown = resolve.call(this.extension, Object.freeze({ name, type }), testInfo);
    if (typeof provider === 'function') return provider as Provider;
    // `matches && provider` gives `false`.
    if (provider === undefined || provider === null || provider === false) return undefined;
    throw this.caller.error(
      `"resolve" of ${this} gave a value for "${name}". It must give a function that builds the value, or undefined.`,
    );
  }

  /** What `this` is for its providers. */
  get providersHolder(): unknown {
    const { resolve } = this.extension;
    return typeof resolve === 'function' ? undefined : resolve;
  }

  toString(): string {
    return `the extension "${this.extension.name}"`;
  }
}

export class Registry {
  private readonly byScope = new Map<Task | undefined, Registered[]>();
  private readonly inForce = new Map<Node, Registered[]>();

  constructor(private readonly runner: Pick<TestControl, 'expectTimeLimits'> & Pick<Tasks, 'path'>) {}

  has(mark: Mark): boolean {
    return this.all.some((registered) => registered.has(mark));
  }

  /** Whether a shared value may have a `timeout` of its own. */
  get hasTimedValues(): boolean {
    return this.all.some((registered) => registered.mayHaveTimedValue);
  }

  private get all(): Registered[] {
    return [...this.byScope.values()].flat();
  }

  get isEmpty(): boolean {
    return this.byScope.size === 0;
  }

  get topLevel(): readonly Registered[] {
    return this.byScope.get(undefined) ?? [];
  }

  /** Puts the extensions of set-up files, which ran once for many test files, ahead of this file's own. */
  inherit(outer: readonly Registered[]): void {
    if (outer.length > 0) this.byScope.set(undefined, [...outer, ...this.topLevel]);
  }

  add(scope: Task | undefined, extensions: Iterable<Extension>, caller: Caller): void {
    const added = Array.from(extensions, (extension) => new Registered(extension, caller, scope));
    this.prepareFor(added);
    this.byScope.set(scope, [...(this.byScope.get(scope) ?? []), ...added]);
  }

  /**
   * For a `withValues` call. Some runners load the module that calls `extend` only once, for the first file that imports
   * it. In the others its extensions go where that import would have put them: ahead of the file's own.
   */
  bring(extensions: ReadonlySet<Extension>, caller: Caller): void {
    const { all, topLevel } = this;
    const added = [...extensions]
      .filter((extension) => !all.some((registered) => registered.extension === extension))
      .map((extension) => new Registered(extension, caller, undefined));
    for (const extension of extensions) bases.add(extension);
    // Each time, since the first call may have been in another `describe`.
    this.prepareFor([...topLevel, ...added]);
    if (added.length === 0) return;
    const path = this.runner.path.replaceAll('\\', '/');
    const own = topLevel.findIndex((registered) => path.endsWith(registered.caller.file));
    this.byScope.set(undefined, topLevel.toSpliced(own < 0 ? topLevel.length : own, 0, ...added));
  }

  private prepareFor(extensions: readonly Registered[]): void {
    if (extensions.some((registered) => registered.has('timeout') || registered.mayHaveTimedValue))
      this.runner.expectTimeLimits?.();
  }

  /** Outer scopes first, then as they were registered. */
  at(node: Node): readonly Registered[] {
    if (!node.children) return this.at(node.parent!);
    let list = this.inForce.get(node);
    if (list) return list;
    list = node.parent ? [...this.at(node.parent)] : [];
    for (const added of this.byScope.get(node.parent && node.task) ?? []) {
      if (!list.some(({ extension }) => extension === added.extension)) list.push(added);
    }
    this.inForce.set(node, list);
    return list;
  }

  /** The provided names that are known without asking a `resolve` function. */
  namesAt(node: Node): string[] {
    return this.at(node).flatMap(({ providers }) => [...providers.keys()]);
  }
}
