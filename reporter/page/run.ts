/** What the page says of the run as a whole: its result, its start, and what went wrong outside rows. */
import { countOf, countsLabel, errorLocation, NOT_ENDED, printable, timeLabel } from '../format/labels.js';
import { resultOf, STATUSES, totalOf, type ReportError } from '../format/report.js';
import { hiddenNotes, selectionNotes, type Note } from '../selection/notes.js';
import { element, mark, span } from './dom.js';
import { renderError } from './error.js';
import { countOuterErrors, type Model } from './model.js';
import { renderTally, tallyOf, type Tally } from './outcome.js';
import { appendInPages } from './paging.js';

const RESULT_MARKS = { failed: '✕', passed: '✓', incomplete: '!' };
export const NO_TABLES =
  'This run had no tables. If you expected some, check that the each-hooks plugin is in your config.';
const FIRST_ERRORS = 3;
const MAX_FILES_IN_VIEW = 3;

/** Rows and plain tests alike. */
function tallyOfRun({ sections, unlisted }: Model): Tally {
  const tally = tallyOf(sections.flatMap(({ table }) => table.rows));
  for (const status of STATUSES) tally[status] += unlisted[status];
  return tally;
}

export function renderHeader(model: Model): HTMLElement {
  const { report } = model;
  const { tables, startedAt, otherTests, unfinished, notEnded } = report;
  const result = resultOf(report);
  const rowCount = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  const facts = [
    `${countOf(rowCount, 'row')} in ${countOf(tables.length, 'table')}`,
    otherTests &&
      totalOf(otherTests) > 0 &&
      `${countOf(totalOf(otherTests), 'test')} outside tables (${countsLabel(otherTests)})`,
    startedAt && `started ${timeLabel(startedAt)}`,
  ];
  return element(
    'header',
    {},
    span(
      'heading',
      element('h1', {}, 'Test tables'),
      result && span(`result ${result}`, mark(`${RESULT_MARKS[result]} `), `Run ${result}`),
    ),
    renderTally(tallyOfRun(model), countOuterErrors(model)),
    element('p', { className: 'note facts' }, facts.filter(Boolean).join(' · ')),
    ...selectionNotes(report).map(renderNote),
    notEnded && renderNote({ text: `the run ${NOT_ENDED}`, isWarning: true }),
    unfinished?.length ? renderUnfinished(unfinished) : undefined,
    tables.length === 0 && model.sections.length > 0 && renderNote({ text: NO_TABLES, isWarning: false }),
  );
}

export function renderFooter({ report }: Model): HTMLElement | undefined {
  const notes = hiddenNotes(report).map((note) => renderNote({ ...note, text: `the reporter ${note.text}` }));
  return notes.length > 0 ? element('footer', {}, ...notes) : undefined;
}

export function titleOf(model: Model): string {
  const { failed } = tallyOfRun(model);
  const result = resultOf(model.report);
  return `${failed > 0 ? `${failed} failed · ` : result ? `Run ${result} · ` : ''}Test tables`;
}

const renderNote = ({ text, isWarning }: Note): HTMLElement =>
  element('p', { className: isWarning ? 'warning' : 'note facts' }, printable(text));

function renderUnfinished(files: readonly string[]): HTMLElement {
  const list = files.map(printable).join(', ');
  const warning = element(
    'strong',
    {},
    `${countOf(files.length, 'file')} did not finish, so rows may be missing: `,
  );
  return files.length > MAX_FILES_IN_VIEW
    ? element('details', { className: 'warning unfinished' }, element('summary', {}, warning), list)
    : element('p', { className: 'warning unfinished' }, warning, list);
}

export function renderOuterErrors({ errors }: Model): HTMLElement | undefined {
  if (errors.length === 0) return undefined;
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
