/** The names that a runner supplies itself. */
import { OWN_ARGUMENTS as DONE } from '../../shared/runners/done/own-names.js';
import { OWN_NAMES as VITEST_NAMES } from '../../shared/runners/vitest/own-names.js';

const RUNNERS = new Set<string | undefined>(['vitest', '@jest/globals', 'mocha', 'node:test']);

/** The runtime sees these on the context that Vitest gives a per-test hook, and on the suite that it gives the others. */
const CONTEXT_KEY = /^(?:annotate|expect|onTestFailed|onTestFinished|signal|skip|task)$/;
const SUITE_KEY = /^(?:id|name|fullName|type|mode|meta|file|filepath|tasks|result|location)$/;

export const isRunner = (module: string | undefined): boolean => RUNNERS.has(module);

export const isOncePerRow = (hookName = ''): boolean => /All$|^(?:before|after|suite.*)$/.test(hookName);

export const mayBeDone = (name: string): boolean => DONE.likelyNames.test(name);

/** Where the file's imports do not show which runner it is for, the names of each count. */
export function runnersNames(
  imports: string[],
  hookName?: string,
): (name: string, isKey: boolean) => boolean {
  const mayBeVitest = !imports.includes('@jest/globals') && !imports.includes('mocha');
  const passesDone = !imports.includes('vitest');
  const key = isOncePerRow(hookName) ? SUITE_KEY : CONTEXT_KEY;
  return (name, isKey) =>
    (mayBeVitest && (VITEST_NAMES.has(name) || (isKey && key.test(name)))) ||
    (passesDone && DONE.names.has(name));
}
