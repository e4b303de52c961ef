import { DEFAULT } from '../patterns.mjs';

export const list = (parts) => parts.filter(Boolean).join(', ');

export function literal(value) {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return `{ ${list(Object.entries(value).map(([key, inner]) => `${key}: ${literal(inner)}`))} }`;
}

/** An object of the options that are set, or nothing. */
export function options(all) {
  const set = Object.entries(all).filter(([, value]) => value);
  return set.length > 0 && literal(Object.fromEntries(set));
}

export function renderPattern({ type, name, entries, items, rest, hasDefault, isOptional }) {
  if (type === 'rest') return `...${name}`;
  if (name) return name + (hasDefault ? ` = '${DEFAULT}'` : isOptional ? '?: unknown' : '');
  if (items) return `[${list([...items.map(renderPattern), rest && `...${rest}`])}]`;
  const keys = entries.map(
    ({ key, pattern }) => (key === pattern.name ? '' : `${key}: `) + renderPattern(pattern),
  );
  return `{ ${list([...keys, rest && `...${rest}`])} }${hasDefault ? ' = {}' : ''}`;
}

export const renderParameters = (parameters, first) => `(${list([first, ...parameters.map(renderPattern)])})`;

/** Gives the statements that go before the call, and the expression that goes in it. */
export function renderFunction({ id, form }, head, result) {
  return {
    arrow: [[], `${head} => ${result}`],
    function: [[], `function ${head} { return ${result}; }`],
    declared: [[`function ${id}${head} { return ${result}; }`], id],
    constant: [[`const ${id} = ${head} => ${result};`], id],
  }[form];
}

/** The text before and after a function that has `withArgs` or wrappers around it, the outermost wrapper first. */
export function surroundingsOf({ wrappers = [], isHomeMade, isMarked }) {
  const calls = [...(isHomeMade ? [] : wrappers), ...(isMarked ? ['withArgs'] : [])];
  return [calls.map((name) => `${name}(`).join(''), ')'.repeat(calls.length)];
}
