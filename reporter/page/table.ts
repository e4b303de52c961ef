/** One table of the report: its heading, its findings, its grid and its rows. */
import { countOf, printable, readable } from '../format/labels.js';
import type { ReportRow } from '../format/report.js';
import type { Context } from './context.js';
import { element, span } from './dom.js';
import { renderFinding } from './finding.js';
import { renderGrid } from './grid.js';
import type { Section } from './model.js';
import { renderTally, tallyOf } from './outcome.js';
import { renderRows } from './rows.js';

export interface TableView {
  section: Section;
  /** Those that pass the filter. */
  rows: readonly ReportRow[];
  isOpen: boolean;
  /** Called when the reader opens or closes it. */
  remember(isOpen: boolean): void;
}

export function renderTable({ section, rows, isOpen, remember }: TableView, context: Context): HTMLElement {
  const { id, table, title, location, isPlain } = section;
  const { sections, across } = context.model;
  const total = countOf(table.rows.length, isPlain ? 'test' : 'row');
  const heading = element(
    'summary',
    { onclick: () => remember(!node.open) },
    span('heading', element('h2', {}, readable(title)), span('location', printable(location))),
    rows.length < table.rows.length && span('note', `${rows.length} of ${total} shown`),
    renderTally(tallyOf(table.rows)),
  );
  const node = element('details', { className: 'table', open: isOpen }, heading);

  function fill(): void {
    node.ontoggle = null;
    const findings = [...section.findings, ...across.filter(({ tables }) => tables.includes(table))];
    // The findings of the only failing table stand right above it, in the overview.
    const repeated = sections[1]?.failed ? section.findings : [];
    node.append(
      ...repeated.map((finding) => renderFinding(finding, context, id)),
      renderGrid(section, findings, context.filter) ?? '',
      renderRows(section, rows, findings, context),
    );
  }

  if (isOpen) fill();
  else node.ontoggle = fill;
  return node;
}
