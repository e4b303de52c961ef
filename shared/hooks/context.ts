import type { Attempts } from '../extensions/attempts.js';
import type { OwnArguments, TableSyntax } from '../model/runner.js';

/** What a hook needs of its file to look a name up. */
export interface HookContext {
  attempts: Attempts;
  ownArguments: OwnArguments;
  tables: Pick<TableSyntax, 'isFromEach'>;
  /** Gives a warning, unless one was given for the same `subject` and `topic`. */
  warnOnce(subject: object, topic: string, message: string): void;
}
