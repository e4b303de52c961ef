import type { Attempts } from '../extensions/attempts.js';
import type { OwnArguments } from '../model/runner.js';
import type { Task } from '../model/task.js';
import type { SetupClock } from './setup-clock.js';

/** What a hook needs of its file to look a name up. */
export interface HookContext {
  /** `undefined` in a file that has no extension and never asks for `testInfo`. */
  readonly attempts: Attempts | undefined;
  /** `undefined` without the reporter. */
  readonly clock: SetupClock | undefined;
  readonly ownArguments: OwnArguments;
  readonly runner: { isFromEach(task: Task): boolean; runsNoHooksFor?(test: Task): boolean };
  /** Loads the code for extensions, the first time that it is needed. */
  needAttempts(): Attempts;
}
