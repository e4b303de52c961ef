/** The one list of runners. Only the adapter of the one that is running gets loaded. */
import type { Adapter, HooksPart } from '../file/adapter.js';
import type { FileHooks } from '../file/file-hooks.js';
import type { TestFile } from '../file/test-file.js';
import { loadPart } from '../util/realm.js';
import { isJest } from './jest/internals.js';
import { isMocha } from './mocha/internals.js';
import { findWorker } from './vitest/internals.js';

const RUNNERS = [
  { name: 'jest', isActive: isJest, supported: 'Jest 29 and 30 with jest-circus' },
  { name: 'vitest', isActive: findWorker, supported: 'Vitest 3, 4 and 5' },
  { name: 'mocha', isActive: isMocha, supported: 'Mocha 10, 11 and 12 with the bdd or tdd interface' },
];

export const SUPPORTED = RUNNERS.map(({ supported }) => supported).join('; ');

/** A process never changes its runner, but code may load before the runner has shown itself. */
let active: Adapter | undefined;

export function activeAdapter(): Adapter | undefined {
  const runner = active ? undefined : RUNNERS.find(({ isActive }) => isActive());
  return (active ??= runner && loadPart<{ adapter: Adapter }>(runner.name).adapter);
}

export const currentFile = (): TestFile | undefined => activeAdapter()?.currentFile();

/** Once tests run, the runner has its own errors for a table or a hook, and we keep out of the way. */
export function collectingFile(file = currentFile()): TestFile | undefined {
  return file?.isCollected ? active!.lateFile?.() : file;
}

/** Loads the code for hooks, the first time that a file needs it. */
export const hooksOf = (file: TestFile): FileHooks =>
  file.hooks ?? loadPart<HooksPart>(`${file.runner.name}-hooks`).addHooks(file);
