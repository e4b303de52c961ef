/** Follows a call that may register a hook, decides what it is given, and keeps the hooks that the runner received. */
import type { HookContext } from '../hooks/context.js';
import { Findings, Hook, type HookSource, type HookState } from '../hooks/hook.js';
import { mark, markedOf, unmark } from '../hooks/marked.js';
import { Parameters } from '../hooks/parameters.js';
import type { HookKind, ReceivedHook, Task } from '../model/task.js';
import type { Site } from '../util/site.js';
import type { Fn } from '../util/values.js';
import { type Callee, isRunners } from './callee.js';
import { HookPath, type RegisteredHook } from './hook-path.js';
import type { HookRunner, Recording } from './runner.js';

/** A call that may register a hook, just before it is made. */
export interface HookCall {
  fn: unknown;
  /** `undefined` if only a marked function would count. */
  site?: Site | undefined;
  /** `undefined` if the source shows that it is the runner's, or nothing was recorded. */
  callee?: Callee | undefined;
  /** Whether the file can compare the function with what the callee has been given. */
  isNamed?: boolean | undefined;
  /** Set when nothing will mark the end of the call, which then lasts until the next one. */
  assumedKind?: HookKind | undefined;
}

interface OpenCall extends HookCall {
  path: HookPath | undefined;
  /** What the callee was given. */
  given: unknown;
  /** Whether the callee is other code than the runner's hook function. */
  isToHelper: boolean;
  scope: Task | undefined;
  received: (() => ReceivedHook[]) | undefined;
  /** Only for a marked function. */
  declared: (() => Task[]) | undefined;
}

export class RegisteredHooks {
  readonly all: RegisteredHook[] = [];
  private readonly calls: OpenCall[] = [];
  /** The bare functions that were offered to a call, by their stand-ins. */
  private readonly paths = new Map<unknown, HookPath>();
  private readonly findings = new Map<Site, Findings>();

  constructor(
    private readonly file: Recording,
    private readonly runner: HookRunner,
    private readonly context: HookContext,
  ) {}

  /** Whether a call is under way. */
  get isOpen(): boolean {
    return this.calls.length > 0 && !this.calls.at(-1)!.assumedKind;
  }

  /** Gives what the callee gets in place of the function. */
  open(call: HookCall): unknown {
    if (this.calls.at(-1)?.assumedKind) this.close();
    const { fn, site, callee, isNamed, assumedKind } = call;
    const isToHelper =
      callee && !assumedKind ? !isRunners(callee, site, this.runner) : Boolean(site?.isHelper);
    const passedOn = site?.isUnread && !isToHelper ? this.pathOfOffered(fn) : undefined;
    const path = passedOn ?? this.newPath(call);
    const isMarked = path?.source.isMarked;
    const keepsFunction = !isMarked && !passedOn && (site?.isUnread || (isNamed && isToHelper));
    const given = path && !keepsFunction ? path.standIn : fn;

    // What looks like a hook function may keep a marked function for later, or give it to a test.
    if (isMarked && !assumedKind) mark(path.standIn, markedOf(fn)!);
    if (isMarked) path.text = () => String(fn);
    const declared = isMarked && !assumedKind ? this.file.runner.watchTasks() : undefined;
    const scope = path && this.file.runner.currentScope();
    this.calls.push({
      ...call,
      path,
      given,
      isToHelper,
      scope,
      received: path && this.runner.watchHooks(),
      declared,
    });
    return given;
  }

  /** Forgets the call's function, since a wrapper has made the marked function `fn` of it. */
  replace(fn: Fn): unknown {
    if (this.calls.some(({ given }) => given === fn)) return fn;
    const { received, callee } = this.calls.pop()!;
    received?.();
    return this.open({ fn, callee });
  }

  /** Called just after the call. */
  close(): void {
    const call = this.calls.pop();
    if (!call?.path) return;
    const { path, scope } = call;
    const all = call.received!();
    // The helper's own call of the runner was seen, and has registered the function.
    if (call.isToHelper && path.hooks.length > 0) return;
    const held = path.source.site.isUnread ? [] : all.filter(({ given }) => given === call.given);
    for (const received of held) this.add(path, { ...received, given: path.standIn }, scope);
    if (held.length === 0 && !call.declared?.().length) this.addCarriers(call, path, all);
    if (path.hooks.length > 0) unmark(path.standIn);
  }

  /** Called when the file is collected. Ends the calls that threw, and finds what other code has registered. */
  settle(): void {
    while (this.calls.length > 0) {
      if (this.calls.at(-1)!.assumedKind) this.close();
      else this.calls.pop()!.received?.();
    }
    const known = new Set(this.all.map(({ received }) => received.entry));
    for (const [received, scope] of this.runner.heldHooks?.() ?? []) {
      const marked = markedOf(received.given);
      const path = marked ? this.pathFor({ ...marked, isMarked: true }) : this.paths.get(received.given);
      if (path && !known.has(received.entry)) this.add(path, { ...received, given: path.standIn }, scope);
    }
  }

  /** For a top-level hook of another file, under a runner that calls it for this file's tests too. */
  adopt({ path, received }: RegisteredHook): Hook {
    return this.add(path, received, undefined);
  }

  create(source: HookSource, kind: HookKind, scope: Task | undefined): Hook {
    const findings = this.findings.get(source.site) ?? new Findings();
    this.findings.set(source.site, findings);
    return new Hook(this.context, source, kind, scope, findings);
  }

  /** For a bare function that a helper was given, and now passes on. */
  private pathOfOffered(fn: unknown): HookPath | undefined {
    const path = this.paths.get(fn) ?? this.calls.findLast(({ given }) => given === fn)?.path;
    return path?.source.isMarked || path?.source.site.isUnread ? undefined : path;
  }

  private newPath({ fn, site, callee }: HookCall): HookPath | undefined {
    if (typeof fn !== 'function' || this.calls.some(({ given }) => given === fn)) return undefined;
    const marked = markedOf(fn);
    const isOnTest = callee?.isOnTest ?? false;
    if (marked) return this.pathFor({ ...marked, isMarked: true, isOnTest });
    if (!site || Parameters.of(site, 0).notNamed(this.context.ownArguments.names).length === 0)
      return undefined;
    const path = this.pathFor({ fn: fn as Fn, site, isMarked: false, isOnTest });
    this.paths.set(path.standIn, path);
    return path;
  }

  private pathFor(source: HookSource): HookPath {
    return new HookPath(source, this.runner, this.file);
  }

  /** For a call after which the runner is not seen to hold the function. Any hook that it registered may lead there. */
  private addCarriers(call: OpenCall, path: HookPath, all: ReceivedHook[]): void {
    const { assumedKind, callee, scope } = call;
    const isBehindHelper = call.isToHelper && !path.source.isMarked;
    const isReachable = call.given === path.standIn;
    let carriers = all;
    if (assumedKind) carriers = all.filter(({ kind }) => kind === assumedKind).slice(0, 1);
    // Only a method that registers a hook of its own name is evidently the runner's under another guise.
    else if (isBehindHelper && !isReachable)
      carriers = all.filter(({ kind }) => kind === (callee?.key ?? kind));
    // To follow a per-test hook in vain does no harm, but a `beforeAll` would be repeated for each row.
    else if (!isBehindHelper && all.length > 1) carriers = all.filter(({ kind }) => kind.endsWith('Each'));

    const state = isReachable ? (isBehindHelper ? 'undecided' : 'row') : 'unreachable';
    for (const received of carriers) this.add(path, received, scope, state, isBehindHelper);
  }

  private add(
    path: HookPath,
    received: ReceivedHook,
    scope: Task | undefined,
    state: HookState = 'row',
    isBehindHelper = false,
  ): Hook {
    const hook = this.create({ ...path.source, isBehindHelper }, received.kind, scope);
    hook.state = path.state === 'plain' ? 'plain' : state;
    path.hooks.push(hook);
    this.all.push({ hook, path, received });
    return hook;
  }
}
