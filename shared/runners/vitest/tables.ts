/** How Vitest reads a table. */
import type { TableSyntax } from '../../model/runner.js';

export const TABLE_SYNTAX: TableSyntax = {
  headingsOf(strings) {
    const [line] = strings.join('').trim().split('\n');
    return line!.replaceAll(' ', '').split('|');
  },
  /** Vitest throws for a table that it cannot use. */
  reportsBadTable: () => false,
  passesDone: () => false,
};
