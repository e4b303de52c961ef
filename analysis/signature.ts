/**
 * Writes a parameter list for the runtime: `(a as 'string', b?, { c, d: e }, [f, , g], ...h)`.
 * `?` marks a default or an optional parameter, and `[]` as a key is a computed one.
 */
import type * as t from '@babel/types';
import { keyName, unwrap, withoutDefault } from './syntax.js';

/** Types are written only where `code`, the text to take them from, is given. */
export function signatureOf(parameters: t.Node[], code?: string): string {
  return `(${parameters.map((parameter) => printParameter(parameter, code)).join(', ')})`;
}

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

function printParameter(parameter: t.Node, code: string | undefined): string {
  const target = withoutDefault(parameter);
  const type = annotationOf(target);
  if (!code || !type) return printPattern(parameter);
  if (target.type === 'Identifier') return printPattern(parameter) + printType(type, code);
  const members = type.type === 'TSTypeLiteral' ? type.members : [];
  return printPattern(parameter, (key) => {
    const member = members.find(
      (item) => item.type === 'TSPropertySignature' && keyName(item.key, item.computed ?? false) === key,
    );
    const memberType = member && annotationOf(member);
    return memberType ? printType(memberType, code) : '';
  });
}

function annotationOf(node: t.Node): t.Node | undefined {
  const { typeAnnotation } = node as t.Identifier;
  return typeAnnotation?.type === 'Noop' ? undefined : typeAnnotation?.typeAnnotation;
}

const STRING_OR_SPACE = /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`)|\s+/gs;

function printType({ start, end }: t.Node, code: string): string {
  const text = code.slice(start!, end!);
  if (/^\w+$/.test(text)) return ` as '${text}'`;
  return ` as ${quote(text.replace(STRING_OR_SPACE, (_, literal?: string) => literal ?? ' '))}`;
}

/** A member, which a loop can assign to, has no name and gives no text. */
function printPattern(pattern: t.Node | null, typeOf?: (key: string) => string): string {
  const node = pattern && unwrap(pattern);
  switch (node?.type) {
    case 'Identifier':
      return node.optional ? `${node.name}?` : node.name;
    case 'AssignmentPattern':
      return printPattern(node.left, typeOf).replace(/.$/s, '$&?');
    case 'RestElement':
      return printPattern(node.argument).replace(/^./s, '...$&');
    case 'ArrayPattern':
      return `[${node.elements.map((element) => printPattern(element)).join(', ')}]`;
    case 'ObjectPattern': {
      const properties = node.properties.map((property) => printProperty(property, typeOf)).filter(Boolean);
      return `{${properties.map((property) => ` ${property}`).join(',')} }`;
    }
    default:
      return '';
  }
}

function printProperty(property: t.ObjectProperty | t.RestElement, typeOf?: (key: string) => string): string {
  if (property.type === 'RestElement') return printPattern(property);
  const key = keyName(property.key, property.computed);
  const value = printPattern(property.value);
  if (value === '') return '';
  if (key === undefined) return `[]: ${value}`;
  const typed = value + (typeOf?.(key) ?? '');
  if (!/^[\w$]+$/.test(key) && property.key.type !== 'Identifier') return `${quote(key)}: ${typed}`;
  return value === key || value === `${key}?` ? typed : `${key}: ${typed}`;
}
