/**
 * Writes a parameter list without its types and defaults: `(a, b?, { c, d: e }, [f, , g], ...h)`.
 * `?` marks a default or an optional parameter, and `[]` as a key is a computed one.
 * shared/signature.ts reads it.
 */
import type * as t from '@babel/types';
import { type FunctionNode, keyName, parametersOf } from './syntax.js';

export function signatureOf(fn: FunctionNode): string {
  return `(${parametersOf(fn).map(printPattern).join(', ')})`;
}

function printPattern(node: t.Node | null): string {
  switch (node?.type) {
    case 'Identifier':
      return node.optional ? `${node.name}?` : node.name;
    case 'AssignmentPattern':
      return `${printPattern(node.left)}?`;
    case 'RestElement':
      return `...${printPattern(node.argument)}`;
    case 'ArrayPattern':
      return `[${node.elements.map(printPattern).join(', ')}]`;
    case 'ObjectPattern':
      return `{${node.properties.map((property) => ` ${printProperty(property)}`).join(',')} }`;
    default:
      return '';
  }
}

function printProperty(property: t.ObjectProperty | t.RestElement): string {
  if (property.type === 'RestElement') return printPattern(property);
  const key = keyName(property.key, property.computed);
  const value = printPattern(property.value);
  if (key === undefined) return `[]: ${value}`;
  if (/^[\w$]+$/.test(key) || property.key.type === 'Identifier') {
    return value === key || value === `${key}?` ? value : `${key}: ${value}`;
  }
  return `'${key.replace(/['\\]/g, '\\$&')}': ${value}`;
}
