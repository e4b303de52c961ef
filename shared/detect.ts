/** Which runner this is. */
import type { TestFile } from './file.js';
import { isJest } from './jest/circus.js';
import { jestFile } from './jest/runner.js';
import { findWorker } from './vitest/api.js';
import { vitestFile } from './vitest/files.js';

export const SUPPORTED = 'Jest 29 and 30 with jest-circus, and Vitest 3, 4 and 5';

export const currentFile = (): TestFile | undefined => (isJest() ? jestFile() : vitestFile());

/** For when there is no current file although this is a runner of ours: another `testRunner`, or changed internals. */
export const looksSupported = (): boolean => isJest() || findWorker() !== undefined;
