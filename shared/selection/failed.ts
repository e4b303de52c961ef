/** Finds the tests of an earlier report again. In doubt it runs more, never less. */
import type { Row } from '../rows/table.js';
import type { Node } from '../rows/tree.js';
import { mayShowAs, textOf } from './match.js';
import type { FailedTest } from './request.js';
import { shownValue } from './where.js';

interface Described extends Pick<FailedTest, 'titles' | 'args'> {
  test: Node;
  innermost: Row | undefined;
}

export const keyOf = ({ titles, args }: Pick<FailedTest, 'titles' | 'args'>): string =>
  JSON.stringify([titles, args]);

/** The tests of a file that need not run again. */
export function notFailed(tests: readonly Node[], failures: readonly FailedTest[]): readonly Node[] {
  if (failures.length === 0) return tests;
  const all = tests.map(describe);
  const byKey = new Map<string, Described[]>();
  for (const each of all) if (!byKey.get(keyOf(each))?.push(each)) byKey.set(keyOf(each), [each]);

  const kept = new Set<Node>();
  for (const failed of failures) {
    const alike = byKey.get(keyOf(failed)) ?? all.filter((each) => mayBe(each, failed));
    const { among, table } = failed;
    let found = alike.length === among?.count ? [alike[among.position]!] : alike;
    // Of several that were alike, the one that is gone may be the one that failed.
    if (alike.length < (among?.count ?? 1)) {
      const rows = table ? rowsOfTable(all, table) : [];
      if (rows.length === 0) return [];
      found = [...alike, ...rows];
    }
    for (const { test } of found) kept.add(test);
  }
  return tests.filter((test) => !kept.has(test));
}

function describe(test: Node): Described {
  const { lineage } = test;
  const rows = lineage.flatMap((node) => node.rows);
  const values = rows.flatMap((row) => Array.from(row.names.keys(), (name) => [name, shownValue(row, name)]));
  const titles = lineage.slice(1).map(({ title }) => title);
  return { test, titles, args: Object.fromEntries(values) as FailedTest['args'], innermost: rows.at(-1) };
}

const startsWith = (titles: readonly string[], shown: readonly string[]): boolean =>
  shown.every((title, depth) => depth < titles.length && mayShowAs(titles[depth]!, title));

function mayBe({ titles, args }: Described, failed: FailedTest): boolean {
  return (
    titles.length === failed.titles.length &&
    startsWith(titles, failed.titles) &&
    Object.entries(failed.args).every(([name, shown]) => mayShowAs(textOf(args[name]) ?? '', textOf(shown)))
  );
}

/** By its title, because the edit that changed a table may have moved it to another line too. */
function rowsOfTable(
  all: readonly Described[],
  { template, path }: NonNullable<FailedTest['table']>,
): Described[] {
  const named = all.filter(({ test, innermost }) => {
    // A plain test in a `describe` table goes by its own title.
    const written = test.row ? test.row.table.template : innermost && test.title;
    return written !== undefined && mayShowAs(written, template);
  });
  // The shared titles may be those of an enclosing row, which is what changed.
  const inPlace = named.filter(({ titles }) => startsWith(titles, path));
  return inPlace.length > 0 ? inPlace : named;
}
