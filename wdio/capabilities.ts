/** Names the capabilities of a run, and joins their reports. */
import { createReport } from '../reporter/format/create.js';
import {
  countByStatus,
  type Report,
  type ReportFile,
  type ReportTable,
  type ReportTest,
} from '../reporter/format/report.js';

/** Others may hold a user name or a key. */
const NAMING_FIELDS = [
  'browserName',
  'browserVersion',
  'platformName',
  'appium:platformVersion',
  'appium:deviceName',
];
const COLUMN = 'capability';

type Capability = Record<string, unknown>;

function nameOf(capability: Capability): string {
  const fields = (capability.alwaysMatch ?? capability) as Capability;
  // In a multiremote run, each field is a session.
  const sessions = Object.keys(fields).filter((key) => (fields[key] as Capability | null)?.capabilities);
  const words = NAMING_FIELDS.flatMap((field) => fields[field] ?? []);
  return sessions.join(' + ') || words.join(' ') || COLUMN;
}

/** Such as `chrome 140`. Equal names are numbered. */
export function namesOf(capabilities: object): string[] {
  const names = ([capabilities].flat() as Capability[]).map(nameOf);
  const count = (name: string, end?: number): number =>
    names.slice(0, end).filter((other) => other === name).length;
  return names.map((name, at) => (count(name) > 1 ? `${name} #${count(name, at + 1)}` : name));
}

/** `merge` tells projects apart, so one job's report never replaces that of another capability. */
export function asProject(report: Report, project: string): Report {
  const label = <Part>(parts: Part[] = []): Part[] => parts.map((part) => ({ ...part, project }));
  return {
    ...report,
    files: label(report.files),
    tables: label(report.tables),
    errors: report.errors && label(report.errors),
  };
}

/** One table for each test, with the capability as its first column. */
export function asColumn(reports: ReadonlyMap<string, Report>, whole: Report): Report {
  const files = new Map<string, ReportFile>();
  const tables = new Map<string, ReportTable>();
  for (const [capability, report] of reports) {
    // `merge` knows a test by its titles, so the capability has to be one of them.
    const own = <Test extends ReportTest>(test: Test): Test => ({
      ...test,
      path: [...(test.path ?? []), capability],
    });
    for (const file of report.files ?? []) {
      const known = files.get(file.file);
      const tests = [...(known?.tests ?? []), ...(file.tests ?? []).map(own)];
      const worst = known?.state === 'unfinished' ? known : file;
      files.set(file.file, { ...worst, tests, otherTests: countByStatus(tests) });
    }
    const seen = new Map<string, number>();
    for (const table of report.tables) {
      const heading = JSON.stringify([table.file, table.line, table.testFile, table.path, table.template]);
      // A helper that is called twice gives two tables with one heading.
      const key = `${heading} ${seen.set(heading, (seen.get(heading) ?? 0) + 1).get(heading)}`;
      const column = table.names.includes(COLUMN) ? `wdio:${COLUMN}` : COLUMN;
      const rows = table.rows.map((row) => ({ ...own(row), args: { [column]: capability, ...row.args } }));
      const known = tables.get(key);
      const names = [...new Set([column, ...(known?.names ?? []), ...table.names])];
      tables.set(key, { ...table, names, rows: [...(known?.rows ?? []), ...rows] });
    }
  }
  const errors = [...reports].flatMap(([capability, { errors = [] }]) =>
    errors.flatMap((error) =>
      error.origin === 'test' ? [] : { ...error, text: `${error.text}\nOn ${capability}` },
    ),
  );
  return createReport({
    ...whole,
    startedAt: whole.startedAt,
    files: [...files.values()],
    tables: [...tables.values()],
    errors,
  });
}
