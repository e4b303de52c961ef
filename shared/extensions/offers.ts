/** The providers that extensions have for one name. */
import type { Provider, TestInfo } from '../types.js';
import type { Registered } from './registry.js';

export interface Offer {
  name: string;
  /** The annotation of the parameter that asked. */
  type: string | undefined;
  from: Registered;
  provider: Provider;
}

/** Highest priority first. */
export function offersOf(
  extensions: readonly Registered[],
  name: string,
  type: string | undefined,
  testInfo: TestInfo | undefined,
): Offer[] {
  const offers = extensions.flatMap((from) => {
    const provider = from.providerOf(name, type, testInfo);
    return provider ? { name, type, from, provider } : [];
  });
  return offers.sort((a, b) => b.from.priority - a.from.priority);
}

/** The index of the first offer whose priority the one before it has too. */
export const tieIn = (offers: readonly Offer[]): number =>
  offers.findIndex(({ from }, index) => from.priority === offers[index - 1]?.from.priority);

export function assertNoTie(offers: readonly Offer[]): void {
  const at = tieIn(offers);
  if (at < 0) return;
  const { from, name } = offers[at]!;
  throw from.caller.error(
    `${offers[at - 1]!.from} and ${from} both provide "${name}" at priority ${from.priority}. ` +
      'Give one a higher priority; it can reach the other through next().',
  );
}
