/** The runtime's part `capture`, which sends a file's rows to the reporter. Without one, it is never loaded. */
import type { RecordedFile } from './seam.js';
import { recordForJest } from './circus.js';
import { recordForMocha } from './mocha.js';
import { recordForVitest } from './vitest-worker.js';

/** Called once for each collected file. */
export function recordFile(file: RecordedFile): void {
  if (file.runner === 'jest') recordForJest(file);
  else if (file.runner === 'vitest') recordForVitest(file);
  else if (file.runner === 'mocha') recordForMocha(file);
}
