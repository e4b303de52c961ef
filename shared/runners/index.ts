/** The one list of adapters. */
import type { Adapter } from '../file/adapter.js';
import type { TestFile } from '../file/test-file.js';
import { jest } from './jest/index.js';
import { mocha } from './mocha/index.js';
import { vitest } from './vitest/index.js';

export const ADAPTERS: readonly Adapter<TestFile>[] = [jest, vitest, mocha];

export const SUPPORTED = ADAPTERS.map(({ supported }) => supported).join('; ');

/** A process never changes its runner, but code may load before the runner has shown itself. */
let active: Adapter<TestFile> | undefined;

export const activeAdapter = (): Adapter<TestFile> | undefined =>
  (active ??= ADAPTERS.find((adapter) => adapter.isActive()));

export const currentFile = (): TestFile | undefined => activeAdapter()?.currentFile();

/** Once tests run, the runner has its own errors for a table or a hook, and we keep out of the way. */
export function collectingFile(): TestFile | undefined {
  const file = currentFile();
  return file?.isCollected ? undefined : file;
}
