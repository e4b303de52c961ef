/** Mocha hands its options to nobody until its set-up files have loaded and its test files are found. */
import { createRequire } from 'node:module';
import type { ReporterOptionsHolder } from './settings.js';

const RUN_COMMAND = /[\\/]mocha[^\\/]*[\\/]lib[\\/]cli[\\/]run(\.c?js)$/;
const OUR_REPORTER = /(^|[\\/])each-hooks[\\/](dist[\\/])?mocha-reporter(\.m?js)?$/;

/** Reads the options again as Mocha did. `undefined` unless this is the `mocha` command with our reporter. */
export function optionsOfCommand(): ReporterOptionsHolder | undefined {
  const command = Object.keys(require.cache).find((path) => RUN_COMMAND.test(path));
  if (!command) return undefined;
  const { loadOptions } = createRequire(command)(`./options${RUN_COMMAND.exec(command)![1]}`) as {
    loadOptions(args: string[]): { reporter?: unknown; 'reporter-option'?: string[] | object };
  };
  const { reporter, 'reporter-option': given } = loadOptions(process.argv.slice(2));
  if (!OUR_REPORTER.test(String(reporter))) return undefined;
  if (!Array.isArray(given)) return { reporterOption: given };
  const pairs = given.flatMap((list) => String(list).split(/ *, */)).map((pair) => pair.split('='));
  return { reporterOption: Object.fromEntries(pairs.map(([name, value = true]) => [name, value])) };
}
