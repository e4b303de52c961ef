/** The import hook for a Node without `registerHooks`, which runs it in a thread of its own. */
import type { LoadHookContext } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as transformer from '../analysis/transform.js';
import { load as loadWith, type NextLoad } from './import-hook.js';
import { SharedSettings } from './settings.js';
import type { Context } from './source.js';

let context: Context;

export function initialize(flags: Uint8Array): void {
  const dist = dirname(fileURLToPath(import.meta.url));
  context = { settings: new SharedSettings(flags), dist, transformer: () => transformer };
}

export const load = async (url: string, given: LoadHookContext, nextLoad: NextLoad): Promise<unknown> =>
  loadWith(url, given, nextLoad, context);
