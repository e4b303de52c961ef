/** The way from the runner's call to the user's function, past any wrappers. */
import type { Hook, HookSource, HookState } from '../hooks/hook.js';
import { notCalledByRunner } from '../hooks/marked.js';
import type { ReceivedHook } from '../model/task.js';
import { Relay } from '../util/relay.js';
import { type Action, standInFor } from '../util/stand-in.js';
import type { Fn } from '../util/values.js';
import type { HookRunner, Recording } from './runner.js';

/** A hook as an adapter has to connect it. */
export interface RegisteredHook {
  hook: Hook;
  path: HookPath;
  received: ReceivedHook;
}

export class HookPath {
  readonly standIn: Fn;
  readonly relay: Relay;
  /** The hooks that were registered with it: one, unless a helper registers several. */
  readonly hooks: Hook[] = [];
  /** Gives the text that the runner is to read in place of the function's. */
  text: (() => string | undefined) | undefined;
  /** What its hooks start as. A function that is called while the file is collected is no hook. */
  state: HookState = 'row';

  constructor(
    readonly source: HookSource,
    private readonly runner: HookRunner,
    private readonly file: Pick<Recording, 'isCollected'>,
  ) {
    const relay = (this.relay = new Relay(runner.builtin));
    const arrive: Action = (self, args) => (relay.actionFor(args) ?? this.callOutsideHook)(self, args);
    // A helper's function is none of our business, except while one of the helper's hooks runs.
    const isNeeded = (): boolean =>
      source.isMarked ||
      relay.isOpen ||
      (file.isCollected ? this.hooks.some(isOwedRow) : source.site.isWrapped);
    // A marked function takes nothing by position, and a wrapper must not take it for one that waits for `done`.
    const face = source.isMarked ? function () {} : source.fn;
    this.standIn = standInFor(face, arrive, { isNeeded, text: () => this.text?.() });
  }

  private readonly callOutsideHook: Action = (self, args) => {
    const { fn, site, isMarked } = this.source;
    if (!this.file.isCollected) for (const each of [this, ...this.hooks]) each.state = 'plain';
    if (isMarked && !this.file.isCollected) throw notCalledByRunner(site);
    if (isMarked) return this.runner.callMarked(this.source, self, args);
    const lacksRow = ({ findings, candidates }: Hook): boolean =>
      candidates.some(
        ({ name, optional, position }) => !optional && position >= args.length && findings.rowNames.has(name),
      );
    const hook = this.hooks.filter(isOwedRow).find(lacksRow);
    if (!hook) return fn.apply(self, args);
    throw site.error(
      `${hook} was called by its wrapper at a time when there is no telling which test it is for. ` +
        'The wrapper has to return a promise that waits for the hook, and with concurrent tests pass its arguments on.',
    );
  };
}

const isOwedRow = (hook: Hook): boolean => hook.hasRowNames && !hook.isBehindHelper;
