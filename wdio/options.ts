import { type Options, readOptions as readPluginOptions } from '../analysis/options.js';
import {
  OPTION_NAMES,
  readOptions as readReporterOptions,
  type ReporterOptions,
  type Settings,
} from '../reporter/options.js';

export interface ServiceOptions extends Options, ReporterOptions {}

const PLUGIN_NAMES = ['bareHooks', 'loops', 'cacheKey'];

/** The service takes the options of the plugins and those of the reporters. */
export function readOptions(options: ServiceOptions): { plugin: Options; report: Settings } {
  const names = [...PLUGIN_NAMES, ...OPTION_NAMES];
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new Error(`each-hooks: unknown option "${unknown}". The known options are ${names.join(', ')}.`);
  const only = (wanted: string[]): object =>
    Object.fromEntries(Object.entries(options).filter(([name]) => wanted.includes(name)));
  return {
    plugin: readPluginOptions(only(PLUGIN_NAMES), { loops: true }),
    report: readReporterOptions(only(OPTION_NAMES)),
  };
}
