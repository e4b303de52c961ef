/** Writes conditions, and the command that runs their rows. The page uses it too, so it imports nothing of Node. */
import { canGoBare } from '../../shared/selection/condition.js';
import { REDACTED } from '../capture/protocol.js';
import type { Condition } from '../findings/condition.js';
import { printable, shorten } from '../format/labels.js';

export type RunnerName = 'jest' | 'vitest' | 'mocha';

export interface Rerun {
  /** Unknown for a report of an earlier release. */
  runner?: RunnerName | undefined;
  conditions: readonly Condition[];
  /** Test files. With none, the command runs all. */
  files: readonly string[];
}

const COMMANDS = { jest: 'npx jest', vitest: 'npx vitest run', mocha: 'npx mocha' };
/** More would make a line that nobody can read. The condition picks the same rows without them. */
const MAX_FILES = 5;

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

/** What makes a runner take these files. Jest would read a path such as `[id].test.js` as a pattern. */
export function fileArguments(runner: string | undefined, files: readonly string[]): string[] {
  const paths = files.map((file) => (file.startsWith('-') ? `./${file}` : file));
  return runner === 'jest' && files.length > 0 ? ['--runTestsByPath', ...paths] : paths;
}

/** A condition on a hidden value is dropped, so the command may run more rows, but never fewer. */
export function rerunCommand({ runner, conditions, files }: Rerun): string {
  const where = conditions
    .filter(({ name, label }) => !`${name} ${label}`.includes(REDACTED))
    .map((condition) => conditionSource(condition))
    .join(' and ');
  const distinct = [...new Set(files)];
  const canBeListed = distinct.length <= MAX_FILES && distinct.every((file) => printable(file) === file);
  return [
    ...(where ? ['npx each-hooks run --where', shellWord(where), '--'] : []),
    runner ? COMMANDS[runner] : 'npm test --',
    ...fileArguments(runner, canBeListed ? distinct : []).map(shellWord),
  ].join(' ');
}
