/** Writes conditions, and the command that runs their rows. The page uses it too, so it imports nothing of Node. */
import { canGoBare } from '../../shared/selection/condition.js';
import { REDACTED } from '../capture/protocol.js';
import type { Condition } from '../findings/condition.js';
import { printable, shorten } from '../format/labels.js';

export interface Rerun {
  /** Unknown for a report of an earlier release. */
  runner?: string | undefined;
  flags?: readonly string[] | undefined;
  conditions: readonly Condition[];
  /** Test files. With none, the command runs all. */
  files: readonly string[];
  /** For a test outside tables, which no condition can pick. */
  title?: string | undefined;
}

const RUNNERS = new Map([
  ['jest', { command: 'npx jest', titleFlag: '-t' }],
  ['vitest', { command: 'npx vitest run', titleFlag: '-t' }],
  ['mocha', { command: 'npx mocha', titleFlag: '--grep' }],
]);
/** More would make a line that nobody can read. The condition picks the same rows without them. */
const MAX_FILES = 5;

export const DEFAULT_REPORT = 'each-hooks-report/report.json';

const quoted = (text: string): string => printable(JSON.stringify(text));

/** A condition as `EACH_HOOKS_WHERE` takes it. A label beyond `maxLength`, which is 60 or more, is cut and still matches. */
export function conditionSource({ name, relation, label }: Condition, maxLength = Infinity): string {
  const isQuoted = label.startsWith('"');
  const text = shorten(isQuoted ? (JSON.parse(label) as string) : label, maxLength);
  // The label of an object spells out invisible characters, which reading it as JSON undoes.
  const isJson = !isQuoted && text === label && /^[[{]/.test(label) && label.includes('\\u');
  const value = !isQuoted && (isJson || canGoBare(text, 'value')) ? text : quoted(text);
  const isPlainName = canGoBare(name, 'name') && printable(name) === name && !name.startsWith('-');
  return `${isPlainName ? name : quoted(name)} ${relation} ${value}`;
}

/** For POSIX shells. */
const shellWord = (word: string): string =>
  /^[\w@%+:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

/** What makes a runner take these files. Jest takes patterns, which hold wherever its `rootDir` is. */
export function fileArguments(runner: string | undefined, files: readonly string[]): string[] {
  if (runner === 'jest') return files.map((file) => file.replace(/^-|[$()*+?[\\\]^{|}]/g, '\\$&'));
  const paths = files.map((file) => (file.startsWith('-') ? `./${file}` : file));
  return runner === 'wdio' ? paths.flatMap((path) => ['--spec', path]) : paths;
}

const commandOf = (runner = '', flags: readonly string[] = []): string =>
  [RUNNERS.get(runner)?.command ?? 'npm test --', ...flags.map((flag) => shellWord(printable(flag)))].join(
    ' ',
  );

function titleArguments(runner = '', title = ''): string[] {
  const flag = RUNNERS.get(runner)?.titleFlag;
  if (!flag || !title || title.includes(REDACTED) || title.endsWith('…') || printable(title) !== title)
    return [];
  // A leading dash would make the pattern a flag, and Mocha takes one in slashes for a literal.
  return [flag, `${title.replace(/^[-/]|[$()*+.?[\\\]^{|}]/g, '\\$&')}$`];
}

/** The command that runs all that failed. `reportPath` is for a report that is not in the usual place. */
export function failedCommand(
  runner: string | undefined,
  reportPath?: string,
  flags?: readonly string[],
): string {
  const path = reportPath && reportPath !== DEFAULT_REPORT ? `=${shellWord(reportPath)}` : '';
  return `npx each-hooks run --failed${path} -- ${commandOf(runner, flags)}`;
}

/** A condition on a hidden value is dropped, so the command may run more rows, but never fewer. */
export function rerunCommand({ runner, flags, conditions, files, title }: Rerun): string {
  const where = conditions
    .filter(({ name, label }) => !`${name} ${label}`.includes(REDACTED))
    .map((condition) => conditionSource(condition))
    .join(' and ');
  const distinct = [...new Set(files)];
  const canBeListed = distinct.length <= MAX_FILES && distinct.every((file) => printable(file) === file);
  return [
    ...(where ? ['npx each-hooks run --where', shellWord(where), '--'] : []),
    commandOf(runner, flags),
    ...titleArguments(runner, title).map(shellWord),
    ...fileArguments(runner, canBeListed ? distinct : []).map(shellWord),
  ].join(' ');
}
