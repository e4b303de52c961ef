/** What the page says of the run as a whole: its result, its start, and what went wrong outside rows. */
import { countOf, countsLabel, errorLocation, printable, timeLabel } from '../format/labels.js';
import { resultOf, totalOf, type Report, type ReportError, type ReportRow } from '../format/report.js';
import { element, MARKS, span } from './dom.js';
import { renderError } from './error.js';
import { appendInPages } from './paging.js';
import { renderTally } from './table.js';

const RESULT_MARKS = { ...MARKS, incomplete: '!' };
const FIRST_ERRORS = 3;

export function renderHeader(report: Report, rows: readonly ReportRow[]): HTMLElement {
  const { tables, startedAt, otherTests, unfinished } = report;
  const result = resultOf(report);
  const others = otherTests && totalOf(otherTests) > 0 ? ` (${countsLabel(otherTests)})` : '';
  const facts = [
    `${countOf(rows.length, 'row')} in ${countOf(tables.length, 'table')}`,
    otherTests && `${countOf(totalOf(otherTests), 'test')} outside tables${others}`,
    startedAt && `started ${timeLabel(startedAt)}`,
  ];
  return element(
    'header',
    {},
    span(
      'heading',
      element('h1', {}, 'Test tables'),
      result &&
        span(
          `result ${result}`,
          element('span', { ariaHidden: 'true' }, `${RESULT_MARKS[result]} `),
          `Run ${result}`,
        ),
    ),
    renderTally(rows),
    element('p', { className: 'note facts' }, facts.filter(Boolean).join(' · ')),
    unfinished?.length ? renderUnfinished(unfinished) : undefined,
  );
}

export function titleOf(report: Report, rows: readonly ReportRow[]): string {
  const failed = rows.filter(({ status }) => status === 'failed').length;
  const result = resultOf(report);
  return `${failed > 0 ? `${failed} failed · ` : result ? `Run ${result} · ` : ''}Test tables`;
}

function renderUnfinished(files: readonly string[]): HTMLElement {
  const list = files.map(printable).join(', ');
  const warning = element(
    'strong',
    {},
    `${countOf(files.length, 'file')} did not finish, so rows may be missing: `,
  );
  return files.length > 10
    ? element('details', { className: 'unfinished' }, element('summary', {}, warning), list)
    : element('p', { className: 'unfinished' }, warning, list);
}

export function renderOuterErrors(errors: readonly ReportError[]): HTMLElement {
  const heading = `${countOf(errors.length, 'error')} outside rows`;
  const list = element('ul');
  const render = (error: ReportError): HTMLElement =>
    element(
      'li',
      { className: 'error' },
      span('location', printable(errorLocation(error))),
      renderError(error.text, errors.length === 1),
    );
  const more = appendInPages(list, errors, 'errors', render, FIRST_ERRORS);
  return element(
    'section',
    { className: 'outer-errors', ariaLabel: heading },
    element('h2', {}, heading),
    list,
    more,
  );
}
