/** The runner's own object for a test or a `describe`. */
export type Task = object;

export type HookKind = `${'before' | 'after' | 'around'}${'Each' | 'All'}`;

/** A hook as the runner holds it. */
export interface ReceivedHook {
  kind: HookKind;
  /** The runner's own object for it. */
  entry: object;
  /** The function that the runner was given, where the adapter can see it. */
  given?: unknown;
  /** Where files share a top level: whether the test file's own code made the call, and not a module as it loaded. */
  isFromTestFile?: boolean;
}

/** What the runner brings to one call of a hook or of a marked callback. */
export interface Call {
  self: unknown;
  /** The arguments that go by position: a callback's row, or the first one of an `around` hook. */
  leading: unknown[];
  /** The arguments that a wrapper passed to a hook on its own account. */
  fromWrapper?: unknown[];
  /** Whether a hook was called with a context, as the runner calls one whose function it hides. */
  hasContext?: boolean;
  /** The value of one of the runner's own names. */
  own(name: string): unknown;
  /** The runner's object that holds a key destructured from the parameter at `position`, if one does. */
  holderOf(key: string, position: number): Record<string, unknown> | undefined;
}

export interface Outcome {
  status: 'passed' | 'failed' | 'skipped';
  errors: unknown[];
}
