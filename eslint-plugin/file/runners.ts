/** The names that a runner supplies itself. */
import { OWN_NAMES as JEST_NAMES } from '../../shared/runners/done/own-names.js';
import { OWN_NAMES as VITEST_NAMES } from '../../shared/runners/vitest/own-names.js';

const RUNNERS = new Set<string | undefined>(['vitest', '@jest/globals', 'mocha', 'node:test']);

/** The runtime sees these on Vitest's test context. */
const CONTEXT_KEYS = new Set([
  'annotate',
  'expect',
  'onTestFailed',
  'onTestFinished',
  'signal',
  'skip',
  'task',
]);

export const isRunner = (module: string | undefined): boolean => RUNNERS.has(module);

/** Where the file's imports do not show which runner it is for, the names of each count. */
export function isRunnersName(name: string, isKey: boolean, imports: string[]): boolean {
  const mayBeVitest = !imports.includes('@jest/globals') && !imports.includes('mocha');
  if (mayBeVitest && (VITEST_NAMES.has(name) || (isKey && CONTEXT_KEYS.has(name)))) return true;
  return JEST_NAMES.has(name) && !imports.includes('vitest');
}
