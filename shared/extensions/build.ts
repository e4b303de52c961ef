import type { Offer } from './offers.js';

/** One run of one provider. */
export interface Build {
  offer: Offer;
  state: 'pending' | 'built' | 'failed';
  /** The builds whose values it asked for. */
  uses: Set<Build>;
  value?: Promise<unknown>;
  /** What `value` gave, once it is built. */
  result?: unknown;
}

export const newBuild = (offer: Offer): Build => ({ offer, state: 'pending', uses: new Set() });

/** Notes that `asker` takes the value of `wanted`, unless the two would then wait for each other. */
export function addUse(asker: Build, wanted: Build): void {
  const chain = asker.state === 'pending' && chainTo(asker, wanted);
  if (!chain) return void asker.uses.add(wanted);
  const names = [...chain, wanted].map(({ offer }) => offer.name).join(' -> ');
  throw asker.offer.from.caller.error(
    `providers ask for each other in a cycle: ${names}. To wrap the value of the same name, use next().`,
  );
}

function chainTo(target: Build, from: Build): Build[] | undefined {
  if (from === target) return [from];
  for (const next of from.state === 'pending' ? from.uses : []) {
    const chain = chainTo(target, next);
    if (chain) return [from, ...chain];
  }
  return undefined;
}
