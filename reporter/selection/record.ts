/** What a report keeps of how the run was started, and of its hidden names. */
import { conditionWithout } from '../../shared/selection/condition.js';
import { VARIABLES } from '../../shared/selection/request.js';
import type { Run } from '../assemble/run.js';
import type { Texts } from '../assemble/texts.js';
import { REDACTED } from '../capture/protocol.js';
import { SecretNames } from '../capture/sensitive.js';
import type { ReportSelection } from '../format/report.js';

/** Each takes a path or a name. No other part of the command line is kept, as it may hold a filter or a secret. */
const CONFIG_FLAGS: Record<string, string[] | undefined> = {
  jest: ['--config', '-c', '--rootDir'],
  vitest: ['--config', '-c', '--root', '-r', '--project'],
  mocha: ['--config', '--require', '-r', '--file', '--import', '--loader', '--ui', '-u', '--reporter', '-R'],
};

export function configFlags(runner: string | undefined, args: readonly string[]): string[] | undefined {
  const flags = args.flatMap((arg, at) => {
    const [, flag = '', value = args[at + 1]] = /^([^=]*)(?:=(.*))?$/s.exec(arg)!;
    // Jest also takes a whole config as JSON, and Node a whole module as a URL.
    const isKept = CONFIG_FLAGS[runner ?? '']?.includes(flag) && value && !/^\s*(?:\{|data:)/.test(value);
    return isKept ? [flag, value] : [];
  });
  return flags.length > 0 ? flags : undefined;
}

export function selectionOf(run: Run, texts: Texts): ReportSelection | undefined {
  const where = process.env[VARIABLES.where]?.trim();
  const failed = Boolean(process.env[VARIABLES.failed]);
  if (!where && !failed) return undefined;
  const names = new SecretNames(run);
  const isSecret = (name: string): boolean => [name, ...name.split('.')].some((part) => names.has(part));
  const tests = run.files.flatMap(({ record }) => record?.tests ?? []);
  return {
    where: where ? texts.title(conditionWithout(where, isSecret, REDACTED)) : undefined,
    failed: failed || undefined,
    leftOut: tests.filter(({ leftOut, rows }) => leftOut && rows.length > 0).length,
  };
}

export function hiddenOf({ files }: Run, texts: Texts): string[] | undefined {
  const names = new Set(files.flatMap(({ record }) => record?.hidden ?? []).map((name) => texts.title(name)));
  return names.size > 0 ? [...names].sort() : undefined;
}
