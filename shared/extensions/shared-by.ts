/** The providers that `sharedBy` makes. */
import type { Provider, SharedInfo, TestInfo } from '../types.js';
import type { Caller } from '../util/site.js';

export interface Sharing {
  names: readonly string[];
  create(info: SharedInfo): unknown;
  /** The `sharedBy` call. */
  caller: Caller;
  /** Whether it was made for one test, as in a `resolve` function, which makes it anew for the next. */
  isPerTest: boolean;
}

type Share = (sharing: Sharing) => Promise<unknown>;

const sharings = new WeakMap<Provider, Sharing>();
const sharers = new WeakMap<TestInfo, Share>();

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
    names: [...(names as string[])],
    create: create as Sharing['create'],
    caller,
    isPerTest,
  };
  const provider: Provider = (testInfo) => {
    const share = sharers.get(testInfo);
    if (share) return share(sharing);
    throw caller.error('the result of sharedBy is a provider. Put it in the "resolve" of an extension.');
  };
  sharings.set(provider, sharing);
  return provider;
}
