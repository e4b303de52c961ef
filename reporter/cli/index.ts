/** The `each-hooks` command. */
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { countOf, printable } from '../format/labels.js';
import { mergeReports } from '../merge/index.js';
import { DEFAULT_OUTPUT_DIR } from '../options.js';
import { attachmentsIn } from '../output/attachments.js';
import { publishReport } from '../output/index.js';
import type { Destination } from '../output/write.js';
import { assertWithinLimit, distinct, expand } from './inputs.js';
import { readReport } from './read.js';
import { run, RUN_USAGE } from './run.js';

const USAGE = `Usage: each-hooks merge <report.json or glob>... [--out <dir>] [--junit]

Joins the reports of shards and reruns into one report.json and index.html.
Of a test that is in several, the result from the latest run that ran it counts.

  --out <dir>    where to write them (default: ${DEFAULT_OUTPUT_DIR})
  --junit        also write junit.xml

${RUN_USAGE}

Options without a command:

  -v, --version  show the version
  -h, --help     show this text`;

function complain(error: unknown): void {
  console.error(printable((error as Error).message));
  process.exitCode = 1;
}

function refuse(reason: string): void {
  console.error(`each-hooks: ${printable(reason)}\n\n${USAGE}`);
  process.exitCode = 2;
}

/** Goes on after a bad input, so that one call names them all. */
function orComplain<Result>(action: () => Result[]): Result[] {
  try {
    return action();
  } catch (error) {
    complain(error);
    return [];
  }
}

function merge(patterns: readonly string[], destination: Destination): void {
  const paths = distinct(patterns.flatMap((pattern) => orComplain(() => expand(pattern))));
  assertWithinLimit(paths);
  const reports = paths.flatMap((path) => orComplain(() => [readReport(path)]));
  if (process.exitCode) return;

  const { report, replaced } = mergeReports(reports);
  const summary = publishReport(report, destination, process.stdout, attachmentsIn(paths.map(dirname)));
  if (replaced > 0)
    console.log(`each-hooks: replaced ${countOf(replaced, 'row')} with the same from a later run`);
  process.stdout.write(summary);
}

/** This file is built to dist/cli.js. */
function version(): string {
  return (JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8')) as { version: string })
    .version;
}

function main(): void {
  if (process.argv[2] === 'run') return run(process.argv.slice(3));
  let parsed;
  try {
    parsed = parseArgs({
      allowPositionals: true,
      options: {
        out: { type: 'string', default: DEFAULT_OUTPUT_DIR },
        junit: { type: 'boolean' },
        version: { type: 'boolean', short: 'v' },
        help: { type: 'boolean', short: 'h' },
      },
    });
  } catch (error) {
    return refuse((error as Error).message.split(/\.\s/)[0] + '.');
  }
  const [command, ...paths] = parsed.positionals;
  if (parsed.values.help) return console.log(USAGE);
  if (parsed.values.version) return console.log(version());
  if (command !== 'merge') return refuse(command ? `unknown command "${command}".` : 'no command given.');
  if (paths.length === 0) return refuse('merge needs at least one report.json.');
  if (parsed.values.out === '') return refuse('--out needs a folder.');
  merge(paths, { outputDir: resolve(parsed.values.out), junit: parsed.values.junit });
}

try {
  main();
} catch (error) {
  complain(error);
}
