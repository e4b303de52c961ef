/** Reads our options out of Mocha's. */
import { OPTION_NAMES, readOptions, type Settings } from '../options.js';

export interface ReporterOptionsHolder {
  reporterOption?: object;
  reporterOptions?: object;
}

/** What Mocha's `spec` reporter takes. */
const SPEC_OPTIONS = ['maxDiffSize'];

const givenIn = (options: ReporterOptionsHolder): Record<string, unknown> => ({
  ...(options.reporterOption ?? options.reporterOptions),
});

/** mocha-multi-reporters and cypress-multi-reporters give each of their reporters an `id`. */
export const isOneOfSeveral = (options: ReporterOptionsHolder): boolean => 'id' in givenIn(options);

/** A subclass, or a reporter beside ours, may have options of its own. Otherwise an unknown one is an error. */
export function settingsFrom(options: ReporterOptionsHolder, isSubclass: boolean): Settings {
  const isShared = isSubclass || isOneOfSeveral(options);
  const ours = Object.entries(givenIn(options)).filter(([name]) =>
    isShared ? OPTION_NAMES.includes(name) : !SPEC_OPTIONS.includes(name),
  );
  return readOptions(Object.fromEntries(ours.map(([name, value]) => [name, fromText(name, value)])));
}

/** Mocha's `key=value` gives only texts, and splits at commas. */
function fromText(name: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (name === 'redact' || name === 'reveal') return value.split('+');
  return name === 'junit' && /^(true|false)$/.test(value) ? value === 'true' : value;
}
