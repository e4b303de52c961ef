/** What the two parts of an adapter export. */
import type { FileHooks } from './file-hooks.js';
import type { TestFile } from './test-file.js';

/** The `adapter` of the part that has the runner's name. */
export interface Adapter {
  /** The config line to add, and what else keeps a file from being transformed under this runner. */
  readonly setUpAdvice: string;
  /** Where a set-up file that calls `extend` belongs. */
  readonly setUpFileAdvice?: string;
  /** Called as a transformed module starts to load. */
  onModuleLoad?(): void;
  /** The file being collected or run; `undefined` if the runner's state cannot be read. */
  currentFile(): TestFile | undefined;
  /** Where tests go that are declared though the current file is collected, if the runner takes any now. */
  lateFile?(): TestFile | undefined;
}

/** The part `<runner>-hooks`. */
export interface HooksPart {
  /** Sets `file.hooks`, and sees to it that the file's plan is applied. */
  addHooks(file: TestFile): FileHooks;
}
