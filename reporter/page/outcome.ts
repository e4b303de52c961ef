/** How the page sorts tests by what became of them. It is finer than their status. */
import type { ReportTest } from '../format/report.js';
import { span } from './dom.js';

/** In the order in which rows are listed. */
export const OUTCOMES = {
  failed: { mark: '✕', word: 'failed' },
  known: { mark: '⊘', word: 'known to fail' },
  passed: { mark: '✓', word: 'passed' },
  skipped: { mark: '–', word: 'skipped' },
  omitted: { mark: '·', word: 'left out' },
};
export const FLAKY_MARK = '↻';

export type Outcome = keyof typeof OUTCOMES;
/** `flaky` tests are among the `passed` ones. */
export type Kind = Outcome | 'flaky';
export type Tally = Record<Kind, number>;

export const OUTCOME_NAMES = Object.keys(OUTCOMES) as Outcome[];
export const KINDS: Kind[] = ['failed', 'passed', 'skipped', 'flaky', 'known', 'omitted'];

export const wordOf = (kind: Kind): string => (kind === 'flaky' ? kind : OUTCOMES[kind].word);

export function outcomeOf({ status, knownFailure, leftOut }: ReportTest): Outcome {
  if (status === 'passed' && knownFailure !== undefined) return 'known';
  return status === 'skipped' && leftOut ? 'omitted' : status;
}

export const isOfKind = (test: ReportTest, kind: Kind | undefined): boolean =>
  kind === 'flaky' ? test.flaky === true : kind === undefined || outcomeOf(test) === kind;

export function tallyOf(tests: readonly ReportTest[]): Tally {
  const tally = { failed: 0, passed: 0, skipped: 0, flaky: 0, known: 0, omitted: 0 };
  for (const test of tests) {
    tally[outcomeOf(test)]++;
    if (test.flaky) tally.flaky++;
  }
  return tally;
}

/** As in "2 failed, 10 passed, 1 flaky". */
export const tallyText = (tally: Tally): string =>
  KINDS.flatMap((kind) => (tally[kind] > 0 ? `${tally[kind]} ${wordOf(kind)}` : [])).join(', ');

/** `errors` belong to no test, but no bar may be all green beside them. */
export function renderTally(tally: Tally, errors = 0): HTMLElement {
  const parts = { ...tally, failed: tally.failed + errors };
  const segments = OUTCOME_NAMES.filter((outcome) => parts[outcome] > 0).map((outcome) => {
    const segment = span(outcome);
    segment.style.flexGrow = String(parts[outcome]);
    return segment;
  });
  return span(
    'tally',
    errors > 0 && span('failed', `${errors} error${errors > 1 ? 's' : ''} `),
    ...KINDS.map((kind) => tally[kind] > 0 && span(kind, `${tally[kind]} ${wordOf(kind)} `)),
    span('bar', ...segments),
  );
}
