/** Finds the rows that have every word and every quoted phrase of a search. */
import { cellLabel, rowTitle } from '../format/labels.js';
import type { ReportRow } from '../format/report.js';
import type { Section } from './model.js';

/** What a row is, and what became of it. */
type Texts = [identity: string, outcome: string];

const textsByRow = new WeakMap<ReportRow, Texts>();
let latest: [search: string, terms: RegExp[]] = ['', []];

export function searchIn({ table, title, location }: Section, search: string): readonly ReportRow[] {
  if (search === '') return table.rows;
  if (latest[0] !== search) latest = [search, termsOf(search)];
  const textsOf = (row: ReportRow): Texts => {
    if (!textsByRow.has(row)) textsByRow.set(row, readTexts(row, table.names));
    return textsByRow.get(row)!;
  };
  // The table's line is part of its heading only for a term such as `a.test.js:12`.
  const isInHeading = (term: RegExp): boolean =>
    term.test(title) || term.test(term.source.includes(':') ? location : location.replace(/:\d+/g, ''));
  // A term that only the heading has picks the whole table. If rows have it too, it picks those.
  const terms = latest[1].filter(
    (term) => !isInHeading(term) || table.rows.some((row) => term.test(textsOf(row)[0])),
  );
  return table.rows.filter((row) => terms.every((term) => textsOf(row).some((text) => term.test(text))));
}

/** A number stands for itself: `1` does not find `12`. A phrase may lack its closing quote, as it does while typed. */
function termsOf(search: string): RegExp[] {
  return [...search.matchAll(/["“]([^"”]*)(?:["”](?!\S)|$)|\S+/g)].flatMap(([word, phrase = word]) => {
    const text = phrase.trim();
    if (text === '') return [];
    const pattern = text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/\s+/g, '\\s+');
    const before = /^\d+(\s|$)/.test(text) ? '(?<!\\d)' : '';
    const after = /(^|[\s:])\d+$/.test(text) ? '(?!\\d)' : '';
    return new RegExp(before + pattern + after, 'i');
  });
}

function readTexts(row: ReportRow, names: readonly string[]): Texts {
  const { skipReason, knownFailure, firstError, errors } = row;
  return [
    [rowTitle(row), ...names.map((name) => cellLabel(row, name))].join('\0'),
    // The line and column of a stack frame would answer a search for any small number.
    [skipReason, knownFailure, firstError, ...errors].join('\n').replace(/:\d+:\d+\)?$/gm, ''),
  ];
}
