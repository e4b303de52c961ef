/** The commands that run a finding's rows, or one row, again. */
import { REDACTED } from '../capture/protocol.js';
import { cellLabel } from '../format/labels.js';
import {
  placeKey,
  testFileOf,
  type Report,
  type ReportFile,
  type ReportRow,
  type ReportTable,
} from '../format/report.js';
import { rerunCommand } from '../selection/command.js';
import { meets, meetsAll, type Condition } from './condition.js';
import { isFailed, type PlacedFinding } from './finding.js';

export interface Command {
  text: string;
  /** Where to run it, in a report of several packages. */
  package?: string;
}

export class Reruns {
  private readonly files: Map<string, ReportFile>;

  constructor(report: Report) {
    this.files = new Map(report.files?.map((file) => [placeKey(file), file]));
  }

  /** One for each package and runner in which the finding has failures. */
  ofFinding({ tables, conditions }: PlacedFinding): Command[] {
    const groups = new Map<string, ReportTable[]>();
    for (const table of tables) {
      if (!table.rows.some((row) => isFailed(row) && meetsAll(row, conditions))) continue;
      const key = `${table.package}\0${this.files.get(placeKey(table))?.runner}`;
      if (!groups.get(key)?.push(table)) groups.set(key, [table]);
    }
    return [...groups.values()].map((group) => this.command(group, conditions));
  }

  /** A row with no value to go by, like a plain test, is found by its title. */
  ofRow(table: ReportTable, row: ReportRow): Command {
    const conditions = conditionsOfRow(table, row);
    return this.command([table], conditions, conditions.length === 0 ? row.title : undefined);
  }

  private command(tables: readonly ReportTable[], conditions: readonly Condition[], title?: string): Command {
    const [first] = tables as [ReportTable];
    const { runner, flags } = this.files.get(placeKey(first)) ?? {};
    return {
      text: rerunCommand({ runner, flags, conditions, title, files: tables.map(testFileOf) }),
      package: first.package,
    };
  }
}

/** Enough of its values to single it out. Long ones go first: they read worst, and often change between runs. */
function conditionsOfRow({ names, rows }: ReportTable, row: ReportRow): Condition[] {
  let conditions = names.flatMap((name): Condition[] => {
    const label = cellLabel(row, name);
    return label === undefined || label.includes(REDACTED) ? [] : [{ name, relation: '=', label }];
  });
  // A condition leaves a row that lacks its name in the run.
  const countOf = (some: readonly Condition[]): number =>
    rows.filter((other) => some.every((each) => !Object.hasOwn(other.args, each.name) || meets(other, each)))
      .length;
  const fewest = countOf(conditions);
  for (const spare of conditions.toReversed().sort((a, b) => b.label.length - a.label.length)) {
    const rest = conditions.filter((condition) => condition !== spare);
    if (rest.length > 0 && countOf(rest) === fewest) conditions = rest;
  }
  return conditions;
}
