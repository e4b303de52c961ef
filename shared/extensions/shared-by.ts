/** The providers that `sharedBy` makes. */
import type { Provider, SharedInfo, TestInfo } from '../types.js';
import type { Caller } from '../util/site.js';
import { quoted } from '../util/spelling.js';
import { isPlainObject } from '../util/values.js';

export interface Sharing extends Options {
  names: readonly string[];
  create(info: SharedInfo): unknown;
  /** The `sharedBy` call. */
  caller: Caller;
  /** Whether it was made for one test, as in a `resolve` function, which makes it anew for the next. */
  isPerTest: boolean;
}

interface Options {
  scope: 'file' | 'worker';
  defaults: ReadonlyMap<string, unknown>;
  timeout: number | undefined;
}

type Share = (sharing: Sharing) => Promise<unknown>;

const OPTIONS = ['scope', 'defaults', 'timeout'];

const sharings = new WeakMap<Provider, Sharing>();
const sharers = new WeakMap<TestInfo, Share>();

let isAnyTimed = false;

/** Whether `sharedBy` has been given a `timeout` yet. */
export const hasMadeTimedValue = (): boolean => isAnyTimed;

export const sharingOf = (provider: Provider): Sharing | undefined => sharings.get(provider);

/** Tells how a shared provider that is called with this `testInfo` reaches the values of its file. */
export function allowSharing(testInfo: TestInfo, share: Share): TestInfo {
  sharers.set(testInfo, share);
  return testInfo;
}

export function sharedProvider(
  names: unknown,
  create: unknown,
  caller: Caller,
  isPerTest: boolean,
  options: unknown = {},
): Provider {
  if (
    !Array.isArray(names) ||
    names.some((name) => typeof name !== 'string') ||
    typeof create !== 'function'
  ) {
    throw caller.error(
      "sharedBy takes an array of row names and a function, as in sharedBy(['browser'], launch).",
    );
  }
  const sharing: Sharing = {
    ...readOptions(options, names as string[], caller),
    names: [...(names as string[])],
    create: create as Sharing['create'],
    caller,
    isPerTest,
  };
  if (isPerTest && sharing.scope === 'worker') {
    throw caller.error(
      "sharedBy with scope: 'worker' was called while tests were running. Call it once, at the top level of a module.",
    );
  }
  const provider: Provider = (testInfo) => {
    const share = sharers.get(testInfo);
    if (share) return share(sharing);
    throw caller.error('the result of sharedBy is a provider. Put it in the "resolve" of an extension.');
  };
  isAnyTimed ||= sharing.timeout !== undefined;
  sharings.set(provider, sharing);
  return provider;
}

function readOptions(options: unknown, names: readonly string[], caller: Caller): Options {
  if (!isPlainObject(options)) throw caller.error('the options of sharedBy must be a plain object.');
  const refuse = (option: string, problem: string): Error =>
    caller.error(`the option "${option}" of sharedBy ${problem}.`);
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown !== undefined) throw refuse(unknown, `is not known. The options are ${quoted(OPTIONS)}`);

  const { scope = 'file', defaults = {}, timeout } = options;
  if (scope !== 'file' && scope !== 'worker') throw refuse('scope', 'must be "file" or "worker"');
  if (timeout !== undefined && !(typeof timeout === 'number' && timeout > 0))
    throw refuse('timeout', 'must be a number of milliseconds above 0');
  if (!isPlainObject(defaults)) throw refuse('defaults', 'must be a plain object');
  const stranger = Object.keys(defaults).find((name) => !names.includes(name));
  if (stranger !== undefined)
    throw refuse('defaults', `has "${stranger}", which is not among the names that the value is shared by`);
  return { scope, defaults: new Map(Object.entries(defaults)), timeout };
}
