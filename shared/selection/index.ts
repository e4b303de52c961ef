/** The part `selection`: leaves out the tests that a condition or a rerun does not ask for. */
import type { Environment, Schedule, Tasks } from '../model/runner.js';
import type { Node } from '../rows/tree.js';
import { parseCondition } from './condition.js';
import { notFailed } from './failed.js';
import { type FailedTest, type Rerun, VARIABLES } from './request.js';
import { failingClause } from './where.js';

type Runner = Schedule &
  Pick<Tasks, 'path'> &
  Pick<Environment, 'builtin'> & { setting(name: string): unknown };

interface Files {
  readFileSync(path: string, encoding: 'utf8'): string;
  realpathSync(path: string): string;
}

/** Under Mocha one process plans every file, and would read the same list for each. */
let lastRead: { source: string; rerun: Rerun } | undefined;

/** Gives the tests that it left out. */
export function select(root: Node, runner: Runner): Set<Node> {
  const tests = [...root.tests()];
  const where = String(runner.setting(VARIABLES.where) ?? '');
  const clauses = where.trim() ? parseCondition(where) : [];
  const failures = tests.length > 0 ? failuresIn(runner) : undefined;
  const unwanted = [
    ...clauses.flatMap((clause) => failingClause(tests, clause)),
    ...(failures ? notFailed(tests, failures) : []),
  ];
  const leftOut = new Set(unwanted.filter(({ task }) => runner.willRun(task)));
  for (const { task } of leftOut) runner.leaveOut(task);
  return leftOut;
}

/** `undefined` for a file that runs whole. */
function failuresIn(runner: Runner): FailedTest[] | undefined {
  const source = runner.setting(VARIABLES.failed) as string | undefined;
  if (!source || !runner.path) return undefined;
  // A browser has no files, and is given the list itself.
  const files = source.startsWith('{') ? undefined : (runner.builtin('fs') as Files);
  if (lastRead?.source !== source)
    lastRead = { source, rerun: JSON.parse(files?.readFileSync(source, 'utf8') ?? source) as Rerun };
  return lastRead.rerun[(files?.realpathSync(runner.path) ?? runner.path).replaceAll('\\', '/')];
}
