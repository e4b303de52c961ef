/** The half of the service that runs once, and joins the workers' reports. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Report, ReportTest } from '../reporter/format/report.js';
import { mergeReports } from '../reporter/merge/index.js';
import { now } from '../reporter/mocha/recorder.js';
import { destinationOf, type Settings } from '../reporter/options.js';
import { attachmentsIn } from '../reporter/output/attachments.js';
import { publishReport, writeEarlyReport } from '../reporter/output/index.js';
import { asColumn, asProject, namesOf } from './capabilities.js';
import { failedPart, partFolders, PARTS_FOLDER, readPart } from './parts.js';

export class Launcher {
  private readonly folder = mkdtempSync(join(tmpdir(), 'each-hooks-wdio-'));
  private readonly read = new Set<string>();
  /** By the position of the capability, in the order in which the workers ended. */
  private readonly parts = new Map<number, Report[]>();

  constructor(private readonly settings: Settings) {
    process.env[PARTS_FOLDER] = this.folder;
    process.once('exit', () => rmSync(this.folder, { recursive: true, force: true }));
    writeEarlyReport(destinationOf(settings, process.cwd()), now());
  }

  /** `workerId` is such as `1-0`, for the first spec file of the second capability. */
  collect(workerId: string, exitCode: number, specs: readonly string[]): void {
    const folders = partFolders(this.folder, workerId).filter((folder) => !this.read.has(folder));
    for (const folder of folders) this.read.add(folder);
    const parts = folders.map(readPart);
    if (exitCode !== 0 && !parts.some(({ result }) => result === 'failed')) {
      const error = `The worker ended with code ${exitCode}, as when no session starts. See WebdriverIO's output.`;
      parts.push(failedPart(this.settings, specs, { error }));
    }
    const position = parseInt(workerId);
    this.parts.set(position, [...(this.parts.get(position) ?? []), ...parts]);
  }

  /** Gives the summary. */
  publish(exitCode: number, capabilities: object): string {
    const names = namesOf(capabilities);
    const reports = new Map(
      names.flatMap((name, position) => {
        const parts = this.parts.get(position) ?? [];
        return parts.length > 0 ? [[name, withFlaky(mergeReports(parts).report, parts)] as const] : [];
      }),
    );
    let { report } = mergeReports([...reports].map(([name, own]) => asProject(own, name)));
    if (names.length > 1) report = asColumn(reports, report);
    if (exitCode !== 0 && report.result !== 'failed') {
      const failure = failedPart(this.settings, [], { error: 'WebdriverIO failed the run. See its output.' });
      report = mergeReports([report, failure]).report;
    }
    const destination = destinationOf(this.settings, process.cwd());
    return publishReport(report, destination, process.stdout, attachmentsIn([...this.read]));
  }
}

/** To `merge`, a spec file's retry is a rerun, which leaves no trace of the first result. */
function withFlaky(report: Report, parts: readonly Report[]): Report {
  const firstErrors = new Map<string, string | undefined>();
  for (const [key, { status, errors }] of parts.toReversed().flatMap(testsIn))
    if (status === 'failed') firstErrors.set(key, errors[0]);
  for (const [key, test] of testsIn(report)) {
    if (test.status === 'passed' && firstErrors.has(key))
      Object.assign(test, { flaky: true, firstError: firstErrors.get(key) });
  }
  return report;
}

function testsIn({ files = [], tables }: Report): [key: string, test: ReportTest][] {
  const keyed = (place: unknown[], tests: ReportTest[] = []): [string, ReportTest][] =>
    tests.map((test, at) => [JSON.stringify([place, test.path, test.title, at]), test]);
  return [
    ...files.flatMap(({ file, tests }) => keyed([file], tests)),
    ...tables.flatMap(({ file, testFile, line, path, rows }) => keyed([file, testFile, line, path], rows)),
  ];
}
