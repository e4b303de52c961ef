/** Carries the variables that select rows to the tests, since a browser has neither an environment nor files. */
import { readFileSync } from 'node:fs';
import { parseCondition } from '../shared/selection/condition.js';
import { VARIABLES } from '../shared/selection/request.js';

/** Vitest's option `provide`; `undefined` if no row is to be left out. */
export function providedSelection(): Record<string, string> | undefined {
  const { [VARIABLES.where]: where, [VARIABLES.failed]: failed } = process.env;
  const provided: Record<string, string> = {};
  if (where?.trim()) {
    // One error now, in the place of one for each test file.
    parseCondition(where);
    provided[VARIABLES.where] = where;
  }
  if (failed) provided[VARIABLES.failed] = readFileSync(failed, 'utf8');
  return Object.keys(provided).length > 0 ? provided : undefined;
}
