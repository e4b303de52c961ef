/** How jest-each reads a table. */
import type { TableSyntax } from '../../model/runner.js';
import { isTemplate } from '../../rows/template.js';
import { type Block, isMadeByJestEach, type Test } from './internals.js';

const testOf = (task: object | undefined): Test | undefined =>
  (task as Test | Block | undefined)?.type === 'test' ? (task as Test) : undefined;

function headingsOf([head]: readonly string[]): string[] {
  const line = /^\n\s*\S+\s*(?:\|\s*\S+\s*)*\n/.exec(String(head))?.[0];
  return line?.replace(/\s/g, '').split('|') ?? [];
}

function isRefused(args: readonly unknown[]): boolean {
  if (isTemplate(args)) return (args.length - 1) % headingsOf(args[0]).length !== 0;
  const [table] = args;
  if (!Array.isArray(table)) return true;
  const hasHoles = table.filter(() => true).length < table.length;
  return table.length === 0 || hasHoles || 'raw' in table;
}

export const TABLE_SYNTAX: TableSyntax = {
  headingsOf,
  /** Jest puts one task in the place of a table that it refuses, or whose titles it cannot format. */
  reportsBadTable(args, rowCount, [task, another]) {
    const test = testOf(task);
    if (another) return false;
    return test ? (rowCount !== 1 || isRefused(args)) && isMadeByJestEach(test) : isRefused(args);
  },
  passesDone: (task) => (testOf(task)?.fn.length ?? 0) > 0,
};
