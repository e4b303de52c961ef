/** `settings['each-hooks']`: the options of the transforms, and one more that only the rules have. */
import { readOptions, type Settings as TransformSettings } from '../../analysis/options.js';

export interface Settings extends TransformSettings {
  /** Every name that the project's extensions provide, if the user has listed them. */
  provided: string[] | undefined;
}

export function readSettings(given: unknown): Settings {
  const { provided } = (given ?? {}) as { provided?: unknown };
  const isList = Array.isArray(provided) && provided.every((name) => typeof name === 'string');
  if (provided !== undefined && !isList) {
    throw new Error('each-hooks: the setting "provided" must be an array of names, such as ["db", "users"].');
  }
  return { ...readOptions(given, {}, ['provided']), provided };
}
