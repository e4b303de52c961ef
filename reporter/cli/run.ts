/** `each-hooks run`: starts a command on some rows, and ends as that command does. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { exec } from 'tinyexec';
import { parseCondition } from '../../shared/selection/condition.js';
import { VARIABLES } from '../../shared/selection/request.js';
import { packageAt } from '../assemble/package.js';
import { printable } from '../format/labels.js';
import { DEFAULT_REPORT } from '../selection/command.js';
import { planRerun } from './failed.js';
import { readReport } from './read.js';

export const RUN_USAGE = `Usage: each-hooks run [--where <condition>] [--failed[=<report.json>]] -- <command>

Runs the command on some rows, as in: each-hooks run --where 'engine=pg' -- npx jest

  --where <condition>  leave out the rows that do not meet it
  --failed[=<path>]    run only what failed (default: ${DEFAULT_REPORT})`;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

interface Request {
  where: string | undefined;
  reportPath: string | undefined;
  command: string[];
}

const say = (text: string): void => console.log(`each-hooks: ${printable(text)}`);

/** `args` are those after `run`. */
export function run(args: readonly string[]): void {
  let request;
  try {
    request = readArguments(args);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 2;
    return;
  }
  if (!request) return console.log(RUN_USAGE);

  const { where, reportPath, command } = request;
  const env: NodeJS.ProcessEnv = where === undefined ? {} : { [VARIABLES.where]: where };
  if (reportPath === undefined) return start(command, env);

  const plan = planRerun(readReport(reportPath, 'rerun'), reportPath, packageAt(process.cwd()));
  if (!plan) return say(`nothing failed in ${reportPath}, so there is nothing to run.`);
  plan.notes.forEach(say);
  // In a file, because a variable's length is limited.
  const folder = mkdtempSync(join(tmpdir(), 'each-hooks-'));
  writeFileSync((env[VARIABLES.failed] = join(folder, 'failed.json')), JSON.stringify(plan.rerun));
  // npm keeps flags for itself unless they follow a `--`.
  const isNpm = /^npm(?:\.cmd)?$/.test(basename(command[0]!)) && !command.includes('--');
  start([...command, ...(isNpm ? ['--'] : []), ...plan.args], env, () =>
    rmSync(folder, { recursive: true, force: true }),
  );
}

/** `undefined` for `--help`. */
function readArguments(args: readonly string[]): Request | undefined {
  const refusal = (reason: string): Error => new Error(`each-hooks: ${printable(reason)}\n\n${RUN_USAGE}`);
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  let values;
  try {
    ({ values } = parseArgs({
      args: args.slice(0, end).map((arg) => (arg === '--failed' ? `--failed=${DEFAULT_REPORT}` : arg)),
      options: {
        where: { type: 'string', multiple: true },
        failed: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    }));
  } catch (error) {
    throw refusal(`${(error as Error).message.split(/\.\s/)[0]}. The command goes after "--".`);
  }
  if (values.help) return undefined;
  const command = args.slice(end + 1);
  if (!command[0]) throw refusal('run needs a command after "--".');
  if (values.failed === '') throw refusal('--failed= needs the path of a report.json.');
  const where = values.where?.join(', ');
  if (where !== undefined) parseCondition(where);
  return { where, reportPath: values.failed, command };
}

function start([program, ...args]: readonly string[], env: NodeJS.ProcessEnv, cleanUp?: () => void): void {
  const child = exec(program!, args, { nodePath: false, nodeOptions: { env, stdio: 'inherit' } }).process!;
  function forward(signal: NodeJS.Signals): void {
    // A terminal sends Ctrl-C to the command too, and a runner takes a second one for an order to stop at once.
    if (signal !== 'SIGINT' || !process.stdin.isTTY) child.kill(signal);
  }
  for (const signal of SIGNALS) process.on(signal, forward);

  child.on('error', (error: NodeJS.ErrnoException) => {
    const isMissing = error.code === 'ENOENT';
    console.error(
      printable(
        `each-hooks: cannot run ${program}: ${isMissing ? 'there is no such command' : error.message}.`,
      ),
    );
    process.exitCode = isMissing ? 127 : 126;
  });
  child.on('close', (code, signal) => {
    cleanUp?.();
    for (const each of SIGNALS) process.off(each, forward);
    process.exitCode ??= signal ? 128 + constants.signals[signal] : code!;
    // Node would answer SIGUSR1 by starting its debugger.
    if (signal && signal !== 'SIGUSR1') process.kill(process.pid, signal);
  });
}
