/** Finds the tests that a condition leaves out. */
import { toObject } from '../rows/names.js';
import type { Row, Table } from '../rows/table.js';
import type { Node } from '../rows/tree.js';
import { type Json, toJson } from '../util/to-json.js';
import type { Clause } from './condition.js';
import { meetsClause, valueAt } from './match.js';

export function failingClause(tests: readonly Node[], clause: Clause): Node[] {
  const firstName = clause.name.split('.', 1)[0]!;
  const columns = new Map<Table, { tests: Node[]; values: (Json | undefined)[] }>();
  for (const test of tests) {
    const { lineage } = test;
    // Its values are not known, so there is no telling that it may be left out.
    if (lineage.some(({ unpaired }) => unpaired)) continue;
    const row = lineage
      .flatMap(({ rows }) => rows)
      .findLast(({ names }) => names.has(clause.name) || names.has(firstName));
    if (!row) continue;
    const column = columns.get(row.table) ?? { tests: [], values: [] };
    columns.set(row.table, column);
    column.tests.push(test);
    column.values.push(shownValue(row, clause.name));
  }
  return [...columns.values()].flatMap((column) => {
    const answers = meetsClause(column.values, clause);
    return column.tests.filter((_, at) => answers[at] === false);
  });
}

/** `undefined` if the row has no such name, or a getter throws. The test then runs, and shows that error itself. */
export function shownValue(row: Row, name: string): Json | undefined {
  try {
    const found = valueAt(toObject(row.names), name);
    return found && toJson(found.value);
  } catch {
    return undefined;
  }
}
