import type { RecordedFile } from '../model.js';

/** Called once for each collected file. */
export function recordFile(file: RecordedFile): void {
  void file;
}
