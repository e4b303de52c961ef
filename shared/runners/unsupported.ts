/** Under a runner that has no adapter, or whose state cannot be read, a bare row hook would get `done` or a context. */
import { Parameters } from '../hooks/parameters.js';
import type { Input } from '../rows/capture.js';
import { bind, withKeys } from '../rows/names.js';
import { isTemplate } from '../rows/template.js';
import type { Site } from '../util/site.js';
import { withoutUnderscores } from '../util/spelling.js';
import { OWN_NAMES as DONE_NAMES } from './done/own-names.js';
import { OWN_NAMES as VITEST_NAMES } from './vitest/own-names.js';

/** Fails the file once one of its bare hooks and one of its tables share a name. */
export class UnsupportedRunner {
  private readonly hookNames = new Map<string, Site>();
  private readonly rowNames = new Set<string>();

  constructor(private readonly supported: string) {}

  noteHook(site: Site): void {
    const ownNames = new Set([...DONE_NAMES, ...VITEST_NAMES]);
    for (const { name, optional, isKey } of Parameters.of(site, 0).asks) {
      const isSetUpHelper = site.isCalledDirectly && (optional || isKey);
      // What a wrapper passes is not known here.
      if (!ownNames.has(name) && !isSetUpHelper && !site.isWrapped) this.hookNames.set(name, site);
    }
    this.check();
  }

  /** `input` is `undefined` for a loop. */
  noteTable(site: Site, input: Input | undefined): void {
    for (const name of input ? namesOf(site, input) : bind(site.signature, [], unknowable).keys()) {
      this.rowNames.add(withoutUnderscores(name));
    }
    this.check();
  }

  private check(): void {
    for (const [name, site] of this.hookNames) {
      if (!this.rowNames.has(name)) continue;
      throw site.error(
        `the hook at ${site} asks for the row name "${name}", but this runner is not supported, or its state ` +
          `cannot be read. The supported runners are ${this.supported}.`,
      );
    }
  }
}

/** Only the names are wanted here, so no value is ever read. */
const unknowable = undefined as never;

/** A parameter beyond the row is the runner's, as `done` is. */
function namesOf({ signature }: Site, { method, args }: Input): string[] {
  if (isTemplate(args)) {
    const headings = String(args[0][0]).match(/[^\s|]+/g) ?? [];
    return [...headings, ...bind(signature, [], unknowable, 1).keys()];
  }
  const rows: unknown[] = Array.isArray(args[0]) ? args[0] : [];
  const spreads = method === 'each' && rows.every(Array.isArray);
  return rows.flatMap((row) => {
    const values = spreads ? (row as unknown[]) : [row];
    return [
      ...withKeys(
        bind(signature, values, unknowable, values.length),
        values.length === 1 && values[0],
      ).keys(),
    ];
  });
}
