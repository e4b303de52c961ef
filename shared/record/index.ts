/** Sends a file's rows to the reporter. Without one, nothing is read, serialized or written. */
import type { RecordedFile } from '../model.js';
import { recordForJest } from './jest.js';
import { recordForVitest } from './vitest.js';

/** Called once for each collected file. */
export function recordFile(file: RecordedFile): void {
  if (file.runner === 'jest') recordForJest(file);
  else recordForVitest(file);
}
