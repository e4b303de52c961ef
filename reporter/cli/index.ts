/** The `each-hooks` command. */
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DEFAULT_OUTPUT_DIR } from '../options.js';
import { readReport } from './read.js';
import { createReport, type Report } from '../format/report.js';
import { printable, summarize, usesColor } from '../output/summary.js';
import { pagePathIn, writeReport } from '../output/write.js';

const USAGE = `Usage: each-hooks merge <report.json>... [--out <dir>]

Joins the reports of a run that was split with --shard into one report.json and index.html.

  --out <dir>  where to write them (default: ${DEFAULT_OUTPUT_DIR})
  -h, --help   show this text`;

function complain(error: unknown): void {
  console.error(printable((error as Error).message));
  process.exitCode = 1;
}

function refuse(reason: string): void {
  console.error(`each-hooks: ${printable(reason)}\n\n${USAGE}`);
  process.exitCode = 2;
}

function merge(paths: readonly string[], outputDir: string): void {
  // By real path, so that a file named twice counts once.
  const byPath = new Map<string, Report>();
  for (const path of paths) {
    try {
      const report = readReport(path);
      byPath.set(realpathSync(path), report);
    } catch (error) {
      complain(error);
    }
  }
  if (process.exitCode) return;

  const reports = [...byPath.values()];
  const merged = createReport(
    reports.flatMap(({ tables }) => tables),
    reports.flatMap(({ unfinished }) => unfinished ?? []),
  );
  writeReport(merged, outputDir);
  process.stdout.write(summarize(merged, pagePathIn(outputDir), usesColor(process.stdout)));
}

function main(): void {
  let parsed;
  try {
    parsed = parseArgs({
      allowPositionals: true,
      options: {
        out: { type: 'string', default: DEFAULT_OUTPUT_DIR },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    return refuse((error as Error).message.split(/\.\s/)[0] + '.');
  }
  const [command, ...paths] = parsed.positionals;
  if (parsed.values.help) return console.log(USAGE);
  if (command !== 'merge') return refuse(command ? `unknown command "${command}".` : 'no command given.');
  if (paths.length === 0) return refuse('merge needs at least one report.json.');
  if (parsed.values.out === '') return refuse('--out needs a folder.');
  merge(paths, resolve(parsed.values.out));
}

try {
  main();
} catch (error) {
  complain(error);
}
