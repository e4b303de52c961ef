/** Under Jest or Vitest whose internals cannot be read, a bare row hook would get `done` or a context for a row. */
import { SUPPORTED } from './detect.js';
import { Parameters } from './hooks/parameters.js';
import { OWN_NAMES as JEST_NAMES } from './jest/call.js';
import type { Site } from './site.js';
import { Table } from './tables/table.js';
import { OWN_NAMES as VITEST_NAMES } from './vitest/call.js';

/** Fails the file once one of its bare hooks and one of its tables share a name. */
export class Unsupported {
  private readonly hookNames = new Map<string, Site>();
  private readonly rowNames = new Set<string>();

  noteHook(site: Site): void {
    for (const { name } of Parameters.of(site, 0).asks) {
      if (!JEST_NAMES.has(name) && !VITEST_NAMES.has(name)) this.hookNames.set(name, site);
    }
    this.check();
  }

  noteTable(site: Site): void {
    for (const name of new Table(site, undefined, undefined, 'each', undefined, []).names)
      this.rowNames.add(name);
    this.check();
  }

  private check(): void {
    for (const [name, site] of this.hookNames) {
      if (!this.rowNames.has(name)) continue;
      throw site.error(
        `the hook at ${site} asks for the row name "${name}", but this runner's state cannot be read. ` +
          `The supported runners are ${SUPPORTED}.`,
      );
    }
  }
}
