/** Reads the parameter lists that the transforms write: `(a, b? as 'Type', { c, d: e }, [f, , g], ...h)`. */

export interface List {
  elements: (Pattern | undefined)[];
  rest?: Pattern;
}

/** The key is `undefined` where it is computed. */
export interface Property {
  key: string | undefined;
  value: Pattern;
}

export type Pattern = { optional?: boolean; annotation?: string } & (
  | { type: 'name'; name: string }
  | { type: 'object'; properties: Property[]; rest?: Pattern; bindsOnlyPresent?: true }
  | ({ type: 'array' } & List)
);

const TOKEN = /'(?:\\.|[^'\\])*'|\.\.\.|\[\]:|[^\s,:?(){}[\]]+|\S/gs;

const unquote = (token: string): string => token.slice(1, -1).replace(/\\(.)/gs, '$1');

export function parseSignature(text: string): List {
  const tokens = text.match(TOKEN) ?? [];
  let at = 1;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  const isOpen = (end: string): boolean => at < tokens.length && !take(end);

  function list(end: string): List {
    const result: List = { elements: [] };
    while (isOpen(end)) {
      if (take('...')) result.rest = pattern();
      else result.elements.push(tokens[at] === ',' ? undefined : pattern());
      take(',');
    }
    return result;
  }

  function object(): Pattern {
    const result: Pattern = { type: 'object', properties: [] };
    while (isOpen('}')) {
      if (take('...')) result.rest = pattern();
      else result.properties.push(property());
      take(',');
    }
    return result;
  }

  function property(): Property {
    if (take('[]:')) return { key: undefined, value: pattern() };
    const key = tokens[at]!;
    if (tokens[at + 1] === ':') at += 2;
    return { key: key.startsWith("'") ? unquote(key) : key, value: pattern() };
  }

  function pattern(): Pattern {
    let result: Pattern;
    if (take('{')) result = object();
    else if (take('[')) result = { type: 'array', ...list(']') };
    else result = { type: 'name', name: tokens[at++]! };
    result.optional = take('?');
    if (take('as')) result.annotation = unquote(tokens[at++]!);
    return result;
  }

  return list(')');
}
