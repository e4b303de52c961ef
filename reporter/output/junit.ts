/** A report as JUnit XML: a suite for each test file, and a case for each test and each error outside tests. */
import { spellOut } from '../format/labels.js';
import {
  placeKey,
  resultOf,
  testFileOf,
  type Json,
  type Place,
  type Report,
  type ReportError,
  type ReportRow,
  type ReportTest,
} from '../format/report.js';

/** By this beginning, the file of an earlier run is told from one that another tool wrote. */
export const JUNIT_START = '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="each-hooks"';

interface Case {
  titles: string[];
  test: ReportTest & Partial<ReportRow>;
  /** It is no test, but an error outside of them. */
  isError?: boolean;
}

interface Suite {
  name: string;
  file: string | undefined;
  startedAt: string | undefined;
  cases: Case[];
}

const ERROR_TITLES = {
  load: 'the file did not load',
  beforeAll: 'beforeAll hook',
  afterAll: 'afterAll hook',
  unhandled: 'unhandled error',
};

/** `locate` turns an attachment's path into the one that CI should look for. */
export function* junitInParts(report: Report, locate: (path: string) => string): Generator<string> {
  const suites = suitesOf(report);
  yield `${JUNIT_START}${attributes(totalsOf(suites.flatMap(({ cases }) => cases)))}>\n`;
  for (const { name, file, startedAt, cases } of suites) {
    // The schema's time stamp has no zone.
    const timestamp = startedAt && new Date(startedAt).toISOString().slice(0, 19);
    const names = distinctNames(cases);
    const body = cases.map((each, at) => caseXml(each, { name: names[at], classname: name, file }, locate));
    yield `  <testsuite${attributes({ name, ...totalsOf(cases), timestamp, file })}>\n${body.join('')}  </testsuite>\n`;
  }
  yield '</testsuites>\n';
}

function suitesOf(report: Report): Suite[] {
  const suites = new Map<string, Suite>();
  function casesAt(place: Place & { file?: string; startedAt?: string }): Case[] {
    const { file, project, package: inPackage } = place;
    const name = [inPackage, project && `[${project}]`, file ?? 'the run'].filter(Boolean).join(' ');
    const suite = suites.get(placeKey(place)) ?? {
      name,
      file,
      startedAt: place.startedAt ?? report.startedAt,
      cases: [],
    };
    return suites.set(placeKey(place), suite).get(placeKey(place))!.cases;
  }
  function addError(error: ReportError, title: string): void {
    const test = { title, status: 'failed' as const, durationMs: 0, errors: [error.text] };
    casesAt(error).push({ titles: [...(error.path ?? []), title], test, isError: true });
  }

  const { files = [], tables, errors = [] } = report;
  for (const file of files) {
    const cases = casesAt(file);
    for (const test of file.tests ?? []) cases.push({ titles: [...(test.path ?? []), test.title], test });
  }
  for (const table of tables) {
    const cases = casesAt({ ...table, file: testFileOf(table) });
    for (const test of table.rows)
      cases.push({ titles: [...(table.path ?? []), ...(test.path ?? []), test.title], test });
  }
  for (const error of errors)
    if (error.origin !== 'test')
      addError(error, error.origin ? ERROR_TITLES[error.origin] : 'error outside rows');

  // JUnit has no word for incomplete, and CI would take such a run for a green one.
  const unfinished =
    report.files?.filter(({ state }) => state === 'unfinished') ??
    report.unfinished?.map((file) => ({ file }));
  for (const file of unfinished ?? []) {
    if (!casesAt(file).some(({ isError }) => isError))
      addError({ ...file, text: 'The run ended before this file did.' }, 'the file did not finish');
  }
  const isRed = [...suites.values()].some(({ cases }) => cases.some(({ test }) => test.status === 'failed'));
  if (report.notEnded)
    addError({ text: 'The run has not ended, or it died. Tests may be missing.' }, 'the run did not end');
  else if (!isRed && resultOf(report) === 'failed')
    addError({ text: 'The run failed. See its output.' }, 'the run failed');
  return [...suites.values()].filter(({ cases }) => cases.length > 0);
}

function totalsOf(cases: readonly Case[]): Record<string, string | number> {
  const count = (fits: (each: Case) => unknown): number => cases.filter(fits).length;
  return {
    tests: cases.length,
    failures: count(({ test, isError }) => test.status === 'failed' && !isError),
    errors: count(({ isError }) => isError),
    skipped: count(({ test }) => test.status === 'skipped'),
    time: seconds(cases.reduce((sum, { test }) => sum + test.durationMs, 0)),
  };
}

/** CI keeps one result for each name, so the second of equal titles becomes "title (2)". */
function distinctNames(cases: readonly Case[]): string[] {
  const names = cases.map(({ titles }) => titles.join(' › ').replace(ILLEGAL, spellOut));
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name} (${count})`)) count++;
    counts.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

function caseXml({ test, isError }: Case, heading: Attributes, locate: (path: string) => string): string {
  const { status, errors, firstError, knownFailure, attachments = [] } = test;
  const values: [string, Json][] = Object.entries(test.args ?? {});
  if (knownFailure !== undefined) values.push(['known failure', knownFailure]);
  const properties = values.map(
    ([name, value]) =>
      `        <property${attributes({ name, value: typeof value === 'string' ? value : JSON.stringify(value) })}/>\n`,
  );
  const links = attachments.flatMap(({ path }) => (path ? `[[ATTACHMENT|${locate(path)}]]\n` : []));

  const children = [
    properties.length > 0 && `<properties>\n${properties.join('')}      </properties>`,
    status === 'failed' && problemXml(isError ? 'error' : 'failure', errors.join('\n\n')),
    status === 'skipped' && `<skipped${attributes({ message: test.skipReason })}/>`,
    firstError && problemXml('flakyFailure', firstError),
    links.length > 0 && `<system-out>\n${escape(links.join(''))}</system-out>`,
  ].flatMap((child) => (child ? `      ${child}\n` : []));
  const start = `    <testcase${attributes({ ...heading, time: seconds(test.durationMs) })}`;
  return children.length > 0 ? `${start}>\n${children.join('')}    </testcase>\n` : `${start}/>\n`;
}

function problemXml(tag: string, text: string): string {
  const [message = ''] = text.split('\n', 1);
  return `<${tag}${attributes({ message, type: /^\w*Error\b/.exec(message)?.[0] })}>${escape(text)}</${tag}>`;
}

const seconds = (milliseconds: number): string => (milliseconds / 1000).toFixed(3);

type Attributes = Record<string, string | number | undefined>;

/** What XML cannot hold, not even as a reference. */
const ILLEGAL = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const reference = (character: string): string => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
const escape = (text: string): string => text.replace(ILLEGAL, spellOut).replace(/[&<>\r]/g, reference);

const attributes = (values: Attributes): string =>
  Object.entries(values)
    .map(([name, value]) =>
      value === undefined ? '' : ` ${name}="${escape(String(value)).replace(/["\t\n]/g, reference)}"`,
    )
    .join('');
