/** Refuses a malformed extension at the `extend` call. */
import type { Caller } from '../util/site.js';
import { quoted } from '../util/spelling.js';
import type { Extension } from '../types.js';
import { isObject, isPlainObject } from '../util/values.js';

const isFunction = (value: unknown): boolean => typeof value === 'function';

const OPTIONAL_FIELDS: Record<string, [expected: string, accepts: (value: unknown) => boolean]> = {
  priority: ['a number', (value) => typeof value === 'number' && !Number.isNaN(value)],
  skip: ['a function', isFunction],
  only: ['a function', isFunction],
  fails: ['a function', isFunction],
  timeout: ['a function', isFunction],
  beforeTest: ['a function', isFunction],
  afterTest: ['a function', isFunction],
  resolve: [
    'a function or a plain object of providers',
    (value) => isFunction(value) || isPlainObject(value),
  ],
  extensions: ['an array of extensions', Array.isArray],
};
const FIELDS = ['name', ...Object.keys(OPTIONAL_FIELDS)];
/** These came later than the others, so a class may already keep state of its own under such a name. */
const MAY_BE_STATE = ['only', 'fails', 'timeout'];

/** The extension and all that it brings along, each once. */
export function flatten(
  extension: unknown,
  caller: Caller,
  found = new Set<Extension>(),
  where = 'the argument of extend',
): Set<Extension> {
  if (found.has(extension as Extension)) return found;
  validate(extension, caller, where);
  found.add(extension);
  for (const [index, inner] of (extension.extensions ?? []).entries()) {
    flatten(inner, caller, found, `"extensions[${index}]" of the extension "${extension.name}"`);
  }
  return found;
}

function validate(extension: unknown, caller: Caller, where: string): asserts extension is Extension {
  if (!isObject(extension) || Array.isArray(extension)) throw caller.error(`${where} must be an object.`);
  const { name, resolve } = extension;
  if (typeof name !== 'string' || name === '')
    throw caller.error(`"name" must be a string that is not empty, in ${where}.`);
  const refuse = (field: string, problem: string): Error =>
    caller.error(`"${field}" of the extension "${name}" ${problem}.`);

  // An instance of a class may keep state of its own.
  const isInstance = !isPlainObject(extension);
  const unknown = !isInstance && Object.keys(extension).find((key) => !FIELDS.includes(key));
  if (unknown) throw refuse(unknown, `is not a known field. The fields are ${quoted(FIELDS)}`);
  for (const [field, [expected, accepts]] of Object.entries(OPTIONAL_FIELDS)) {
    if (isInstance && MAY_BE_STATE.includes(field)) continue;
    if (extension[field] !== undefined && !accepts(extension[field]))
      throw refuse(field, `must be ${expected}`);
  }
  for (const [key, provider] of isObject(resolve) ? Object.entries(resolve) : []) {
    if (!isFunction(provider)) throw refuse(`resolve.${key}`, 'must be a function that gives the value');
  }
}
