export interface Options {
  /** Whether a hook without `withArgs` can be a row hook. Default: `true`. */
  bareHooks?: boolean;
  /** Ignored. Changing it clears the host's transform cache. */
  cacheKey?: string;
}

const OPTION_TYPES = new Map([
  ['bareHooks', 'boolean'],
  ['cacheKey', 'string'],
]);

export function readOptions(options: unknown = {}): { bareHooks: boolean } {
  const known = `The known options are ${[...OPTION_TYPES.keys()].join(' and ')}.`;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new Error(`each-hooks: the options must be an object. ${known}`);
  }
  for (const [name, value] of Object.entries(options)) {
    const type = OPTION_TYPES.get(name);
    if (!type) throw new Error(`each-hooks: unknown option "${name}". ${known}`);
    if (value !== undefined && typeof value !== type) {
      throw new Error(`each-hooks: the option "${name}" must be a ${type}.`);
    }
  }
  return { bareHooks: (options as Options).bareHooks ?? true };
}
