/** What a runner's adapter gives the core. docs/internals.md walks through writing one. */
import type { Environment, OwnArguments, TableSyntax, Tasks, TestControl } from '../model/runner.js';
import type { HookHost } from './registered-hooks.js';
import type { StrayHost } from './stray-hooks.js';
import type { CallbackHost } from './table-calls.js';

/** An adapter's view of one test file. */
export interface Runner extends Tasks, Environment, TestControl, HookHost, StrayHost, CallbackHost {
  /** Tells the reporter how to get the file's rows out of the test process. */
  readonly name: string;
  readonly ownArguments: OwnArguments;
  readonly tableSyntax: TableSyntax;
}

/** A runner as a whole. */
export interface Adapter<File> {
  /** The versions that work, as errors name them. */
  readonly supported: string;
  readonly ownArguments: OwnArguments;
  /** The config line to add, and what else keeps a file from being transformed under this runner. */
  readonly setUpAdvice: string;
  /** Where a set-up file that calls `extend` belongs. */
  readonly setUpFileAdvice?: string;
  /** For a runner that reads a function's text: the text of a marked function that destructures `keys`. */
  textOfMarked?(keys: readonly string[]): string;
  /** Whether this process is one of the runner's. */
  isActive(): boolean;
  /** Called as a transformed module starts to load. */
  onModuleLoad?(): void;
  /** The file being collected or run; `undefined` if the runner's state cannot be read. */
  currentFile(): File | undefined;
}
