/** Follows a call that may register a hook, and keeps those that the runner did receive. */
import type { HookContext } from '../hooks/context.js';
import { Findings, Hook, type HookSource } from '../hooks/hook.js';
import { mark, type Marked, markedOf, notCalledByRunner, unmark } from '../hooks/marked.js';
import type { Collection, Environment } from '../model/runner.js';
import type { HookKind, ReceivedHook, Task } from '../model/task.js';
import { Relay } from '../util/relay.js';
import type { Site } from '../util/site.js';
import { type Action, standInFor } from '../util/stand-in.js';
import type { Fn } from '../util/values.js';
import type { StrayHooks } from './stray-hooks.js';

export interface HookHost extends Collection, Pick<Environment, 'builtin'> {
  /** Runs a marked function that reached the runner by a way that was not followed. */
  callUnrecorded(marked: Marked, self: unknown, args: unknown[]): unknown;
}

/** The way from the runner's call to the user's function, past any wrappers. */
export class HookPath {
  readonly standIn: Fn;
  readonly relay: Relay;
  /** The hooks that were registered with it: one, unless a helper registers it several times. */
  readonly hooks: Hook[] = [];
  /** For a runner whose arguments name their test. */
  taskIn: ((args: unknown[]) => Task | undefined) | undefined;
  /** Set by such a runner once it has seen the test arrive, so that later calls need no relay. */
  direct: ((task: Task, self: unknown, args: unknown[]) => unknown) | undefined;
  /** The text that the runner is to read in place of the function's. */
  text: string | undefined;
  /** Set when the function was called during collection, which no hook is. */
  ranEarly = false;
  /** Set when the call was given the function itself, so that no row can be put in its way. */
  isBypassed = false;
  private markedFunction: Fn | undefined;

  constructor(
    readonly source: HookSource,
    private readonly host: HookHost,
    private readonly strays: StrayHooks,
    isCollected: () => boolean,
  ) {
    this.relay = new Relay(host.builtin);
    const arrive: Action = (self, args) => {
      const task = this.taskIn?.(args);
      if (task && this.direct) return this.direct(task, self, args);
      this.ranEarly ||= !isCollected();
      const action = this.relay.actionFor(task);
      return action ? action(self, args) : this.callUnclaimed(self, args);
    };
    // A marked function takes nothing by position, and a wrapper must not take it for one that waits for `done`.
    const face = source.isMarked ? function () {} : source.fn;
    this.standIn = standInFor(face, arrive, () => this.text);
  }

  /** What the call gets. */
  get given(): Fn {
    return this.isBypassed ? this.source.fn : this.standIn;
  }

  /** What looks like a hook function may keep a marked function for later, or give it to a test. */
  standForMarked(fn: Fn): void {
    this.markedFunction = fn;
    mark(this.standIn, markedOf(fn)!);
  }

  /** Called when the call has ended, and `hooks` has what it registered. */
  settle(): void {
    if (this.hooks.length > 0) unmark(this.standIn);
    else if (this.source.isMarked) this.text = this.markedFunction?.toString();
    else if (!this.isBypassed) this.strays.expect(this.standIn, this.source);
  }

  private callUnclaimed(self: unknown, args: unknown[]): unknown {
    const { fn, site, isMarked } = this.source;
    if (isMarked && this.ranEarly) throw notCalledByRunner(site);
    if (isMarked) return this.host.callUnrecorded(this.source, self, args);
    if (this.hooks.length === 0) this.strays.noteCall(this.source, self, args);
    const lacksRow = ({ findings, candidates }: Hook): boolean =>
      candidates.some(
        ({ name, optional, position }) => !optional && position >= args.length && findings.rowNames.has(name),
      );
    const hook = this.hooks.find(lacksRow);
    if (!hook) return fn.apply(self, args);
    throw site.error(
      `${hook} was called by its wrapper at a time when there is no telling which test it is for. ` +
        'The wrapper has to return a promise that waits for the hook, and with concurrent tests pass its arguments on.',
    );
  }
}

/** A hook as an adapter has to connect it. */
export interface RegisteredHook {
  hook: Hook;
  path: HookPath;
  received: ReceivedHook;
}

interface Offer {
  path: HookPath;
  scope: Task | undefined;
  received(): ReceivedHook[];
  /** Only for a marked function. */
  declared: (() => Task[]) | undefined;
  /** Set when nothing will mark the end of the call. */
  assumedKind: HookKind | undefined;
}

export class RegisteredHooks {
  readonly all: RegisteredHook[] = [];
  /** The calls that are under way; `undefined` for one whose function cannot be a row hook. */
  private readonly offers: (Offer | undefined)[] = [];
  private readonly findings = new Map<Site, Findings>();

  constructor(
    private readonly runner: HookHost,
    private readonly context: HookContext,
    private readonly strays: StrayHooks,
    private readonly isCollected: () => boolean,
  ) {}

  /** Whether a call is under way. */
  get isOpen(): boolean {
    return this.offers.length > 0 && !this.offers.at(-1)?.assumedKind;
  }

  /** Whether `fn` is what a call that is under way was given. */
  isOffering(fn: unknown): boolean {
    return this.offers.some((offer) => offer?.path.given === fn);
  }

  /** Called just before the call. With `assumedKind`, it lasts until the next one, and `close` is not called. */
  open(source: HookSource | undefined, assumedKind?: HookKind): HookPath | undefined {
    if (this.offers.at(-1)?.assumedKind) this.close();
    const { runner } = this;
    const path = source && this.pathFor(source);
    const declared = source?.isMarked && !assumedKind ? runner.watchTasks() : undefined;
    this.offers.push(
      path && { path, scope: runner.currentScope(), received: runner.watchHooks(), declared, assumedKind },
    );
    return path;
  }

  /** Forgets the call's function, since a wrapper has made a marked one of it. */
  replace(source: HookSource): HookPath {
    const offer = this.offers.pop();
    offer?.received();
    return this.open(source)!;
  }

  /** Called just after the call. */
  close(): void {
    const offer = this.offers.pop();
    if (!offer) return;
    const { path, scope, assumedKind } = offer;
    const all = offer.received();
    // The runner holds the function itself, and there the adapter can still replace it.
    const held =
      path.isBypassed && !path.source.site.isUnread
        ? all.filter(({ given }) => given === path.source.fn)
        : [];
    for (const received of held) [received.given, path.isBypassed] = [path.standIn, false];
    // The other hooks of a helper that declares tests are its own.
    const candidates = offer.declared?.().length ? all.filter(({ given }) => given === path.standIn) : all;
    for (const received of carriersAmong(candidates, path, assumedKind)) this.add(path, received, scope);
    path.settle();
  }

  /** Also ends the calls that threw. */
  closeAll(): void {
    while (this.offers.length > 0) {
      if (this.offers.at(-1)?.assumedKind) this.close();
      else this.offers.pop()?.received();
    }
  }

  /** Takes up a marked or watched function that the runner was given by a way that was not followed. */
  addUnrecorded({ kind, entry, given }: ReceivedHook, scope: Task | undefined): void {
    const marked = markedOf(given);
    const source = marked ? { ...marked, isMarked: true } : this.strays.sourceOf(given);
    if (!source) return;
    const path = this.pathFor(source);
    this.add(path, { kind, entry, given: path.standIn }, scope);
  }

  /** For a top-level hook of another file, under a runner that calls it for this file's tests too. */
  adopt({ path, received }: RegisteredHook): Hook {
    this.add(path, received, undefined);
    return path.hooks.at(-1)!;
  }

  create(source: HookSource, kind: HookKind, scope: Task | undefined): Hook {
    const findings = this.findings.get(source.site) ?? new Findings();
    this.findings.set(source.site, findings);
    return new Hook(this.context, source, kind, scope, findings);
  }

  private pathFor(source: HookSource): HookPath {
    return new HookPath(source, this.runner, this.strays, this.isCollected);
  }

  private add(path: HookPath, received: ReceivedHook, scope: Task | undefined): void {
    const hook = this.create(path.source, received.kind, scope);
    path.hooks.push(hook);
    this.all.push({ hook, path, received });
  }
}

/** Which of the hooks that one call registered may lead to the function. */
function carriersAmong(
  received: ReceivedHook[],
  { standIn, source }: HookPath,
  assumedKind?: HookKind,
): ReceivedHook[] {
  const direct = received.filter(({ given }) => given === standIn);
  if (direct.length > 0) return direct;
  // Nothing but its names says that such a function is a hook, so the runner has to hold it, as far as that shows.
  if (source.site.isShared) return received.filter(({ given = source.fn }) => given === source.fn);
  if (assumedKind) return received.filter(({ kind }) => kind === assumedKind).slice(0, 1);
  // To follow a per-test hook in vain does no harm, but a `beforeAll` would be repeated for each row.
  return received.length === 1 ? received : received.filter(({ kind }) => kind.endsWith('Each'));
}
