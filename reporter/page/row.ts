/** One row of a table, or one plain test, with its errors and attachments. */
import { meetsAll } from '../findings/condition.js';
import type { Finding } from '../findings/index.js';
import { cellLabel, printable, readable, rowTitle } from '../format/labels.js';
import type { ReportRow } from '../format/report.js';
import { renderAttachment } from './attachment.js';
import type { Context } from './context.js';
import { copyButton } from './copy.js';
import { div, element, mark, span } from './dom.js';
import { renderError } from './error.js';
import type { Section } from './model.js';
import { FLAKY_MARK, outcomeOf, OUTCOMES } from './outcome.js';
import { millisecondsLabel, timeOf } from './time.js';

export const MAX_VALUE_LENGTH = 80;

export interface RowView {
  section: Section;
  findings: readonly Finding[];
  context: Context;
  numberOf(row: ReportRow): number;
  /** The short form of a long value, unlike that of any other value of the name. */
  abridged(name: string, label: string): string;
}

/** The errors of the first row start open. */
export function renderRow(row: ReportRow, isFirst: boolean, view: RowView): HTMLElement {
  const { table, isPlain } = view.section;
  const outcome = outcomeOf(row);
  const details = renderDetails(row, isFirst);
  const copy = copyButton('Copy', () => view.context.model.reruns.ofRow(table, row), details);
  copy.ariaLabel = `Copy the command that runs ${rowTitle(row)}`;
  const cells = element(
    'tr',
    {},
    element(
      'td',
      { className: 'status' },
      mark(OUTCOMES[outcome].mark),
      OUTCOMES[outcome].word,
      row.flaky && span('flaky', mark(` ${FLAKY_MARK}`), ' flaky'),
    ),
    !isPlain && element('td', { className: 'number' }, String(view.numberOf(row))),
    ...table.names.map((name) => renderValue(row, name, view)),
    element(
      'td',
      { className: 'title' },
      readable(rowTitle(row)),
      row.line !== undefined && span('location', printable(`${table.file}:${row.line}`)),
      row.skipReason && span('reason', readable(row.skipReason)),
      row.knownFailure && span('reason', `Known failure: ${readable(row.knownFailure)}`),
    ),
    element(
      'td',
      { className: 'time' },
      row.status !== 'skipped' && millisecondsLabel(timeOf(row)),
      row.setupMs ? span('setup', ` + ${millisecondsLabel(row.setupMs)} set-up`) : undefined,
    ),
    element('td', { className: 'rerun' }, copy),
  );
  const below = element(
    'tr',
    { className: 'below' },
    element('td', { colSpan: cells.cells.length }, details),
  );
  return element('tbody', { className: outcome }, cells, below);
}

function renderDetails(row: ReportRow, isFirst: boolean): HTMLElement {
  const { errors, flaky, firstError, attachments = [] } = row;
  // Earlier releases have a flaky row's first error among its `errors`, if at all.
  const first = flaky ? (firstError ?? errors[0]) : undefined;
  const messages = errors.filter((error) => error !== first).map((error) => renderError(error, isFirst));
  if (first !== undefined) messages.unshift(renderError(first, false, 'First attempt: '));
  // Each attempt of a retried test may have attached the very same file.
  const distinct = new Map(attachments.map((attachment) => [JSON.stringify(attachment), attachment]));
  return div(
    'details',
    ...messages.map((message) => div('error', message)),
    attachments.length > 0 && div('attachments', ...[...distinct.values()].map(renderAttachment)),
  );
}

function renderValue(row: ReportRow, name: string, { findings, context, abridged }: RowView): HTMLElement {
  const label = cellLabel(row, name);
  if (label === undefined) return element('td', { className: 'value' });

  const standsOut = findings.some(
    ({ conditions }) => conditions.some((condition) => condition.name === name) && meetsAll(row, conditions),
  );
  const text = span(standsOut ? 'label stands-out' : 'label', label);
  // A shortcut for the mouse. As tab stops, these would bury everything else; the toolbar does the same.
  const only = element('button', {
    className: 'only',
    tabIndex: -1,
    title: `Show only rows with this ${name}`,
    onclick: () => context.goTo(context.filter.choosing(name, { name, relation: '=', label })),
  });
  const content =
    label.length > MAX_VALUE_LENGTH
      ? element('details', {}, element('summary', {}, abridged(name, label)), text)
      : text;
  const cell = element('td', { className: 'value' }, div('holder', content, only));
  // A narrow screen has no column headings, so each value brings its name.
  cell.dataset.name = printable(name);
  return cell;
}
