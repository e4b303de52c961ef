/** The `withValues` that `extend` returns. */
import type { Pattern } from '../util/signature.js';
import type { Caller, Site } from '../util/site.js';

/** Refuses a function whose keys were not recorded, or that has none to look up. */
export function checkedSite(fn: unknown, site: Site | undefined, caller: () => Caller, advice: string): Site {
  if (typeof fn !== 'function') throw caller().error('withValues takes a function.');
  if (!site) {
    throw caller().error(
      'withValues needs the keys that the each-hooks plugin records, and this call was not transformed. ' +
        `${advice}
  - withValues was exported or stored under another name.
  - Its function is not written in this file, or the call stands in a test or a mock factory.
  - Nothing shows that this file is test code. Add: import 'each-hooks'`,
    );
  }
  const { elements, rest } = site.signature!;
  // Before the pattern, an `around` hook has the function that runs the rest.
  const [last, before, third] = [...elements].reverse();
  if (!rest && !third && (!last || last.type === 'object') && (!before || before.type === 'name'))
    return site;
  throw site.error(
    `the function marked at ${site} must take one object pattern, as in withValues(({ db }) => {}).`,
  );
}

/** The site as a table reads it: a key is a name of those rows that have it, and is otherwise a provider's. */
export function namesSiteOf(site: Site): Site {
  const pattern = site.signature!.elements.at(-1);
  const properties = (pattern?.type === 'object' ? pattern.properties : []).flatMap(({ key }) =>
    key === undefined ? [] : { key, value: { type: 'name', name: key } satisfies Pattern },
  );
  const signature = { elements: [{ type: 'object', properties, bindsOnlyPresent: true } satisfies Pattern] };
  return Object.create(site, { signature: { value: signature } }) as Site;
}
