export interface Options {
  /** Whether a hook without `withArgs` can be a row hook. Default: `true`. */
  bareHooks?: boolean;
  /** Whether a loop that declares tests is a table. Default: `false`. */
  loops?: boolean;
  /** Ignored. Changing it clears the host's transform cache. */
  cacheKey?: string;
}

export interface Settings {
  bareHooks: boolean;
  loops: boolean;
}

const OPTION_TYPES = new Map([
  ['bareHooks', 'boolean'],
  ['loops', 'boolean'],
  ['cacheKey', 'string'],
]);

/** `hostsOwn` names further options, which the caller checks and reads. */
export function readOptions(
  options: unknown = {},
  defaults: Partial<Settings> = {},
  hostsOwn: string[] = [],
): Settings {
  const names = [...OPTION_TYPES.keys(), ...hostsOwn];
  const known = `The known options are ${names.slice(0, -1).join(', ')} and ${names.at(-1)}.`;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new Error(`each-hooks: the options must be an object. ${known}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (hostsOwn.includes(name)) continue;
    const type = OPTION_TYPES.get(name);
    if (!type) throw new Error(`each-hooks: unknown option "${name}". ${known}`);
    if (value !== undefined && typeof value !== type) {
      throw new Error(`each-hooks: the option "${name}" must be a ${type}.`);
    }
  }
  const { bareHooks = defaults.bareHooks ?? true, loops = defaults.loops ?? false } = options as Options;
  return { bareHooks, loops };
}
