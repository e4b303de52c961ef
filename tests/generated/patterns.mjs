// A parameter is one of these, and any but the last may have `hasDefault`:
//   { type: 'name', name, isOptional }                    isOptional is TypeScript's `?`
//   { type: 'object', entries: [{ key, pattern }], rest }
//   { type: 'array', items, rest }
//   { type: 'rest', name }

export const DEFAULT = 'default';

export function bindingsOf({ name, entries, items, rest }) {
  const inner = entries?.map(({ pattern }) => pattern) ?? items;
  return inner ? [...inner.flatMap(bindingsOf), ...(rest ? [rest] : [])] : [name];
}

/** What `Function.prototype.length` says, from which Jest decides on `done`. */
export function lengthOf(parameters) {
  const end = parameters.findIndex(({ type, hasDefault }) => hasDefault || type === 'rest');
  return end === -1 ? parameters.length : end;
}

function destructure(pattern, given, useDefaults) {
  const { type, name, entries, items, rest, hasDefault } = pattern;
  if (name) return [[name, given === undefined && hasDefault && useDefaults ? DEFAULT : given]];
  const parts = entries ?? items.map((item, key) => ({ key, pattern: item }));
  const bound = parts.flatMap((part) => destructure(part.pattern, given?.[part.key], useDefaults));
  if (!rest) return bound;
  if (type === 'array') return [...bound, [rest, given.slice(items.length)]];
  const others = Object.entries(given ?? {}).filter(([key]) => !entries.some((entry) => entry.key === key));
  return [...bound, [rest, Object.fromEntries(others)]];
}

/** Exactly `count` parameters, so that more can follow. `spare` names those that are added. */
export function fitted(parameters, count, spare) {
  const fixed = parameters.filter(({ type }) => type !== 'rest');
  return Array.from({ length: count }, (_, index) => fixed[index] ?? { type: 'name', name: spare() });
}

/** The `[name, value]` pairs that a call with `values` binds. */
export function bind(parameters, values, { useDefaults }) {
  return parameters.flatMap((parameter, index) =>
    destructure(parameter, parameter.type === 'rest' ? values.slice(index) : values[index], useDefaults),
  );
}
