/** Follows an expression through imports, variables and members to what it stands for. */
import type { Binding, Scope } from '@babel/traverse';
import type * as t from '@babel/types';
import {
  isNamedLikeTest,
  isNotableMember,
  type Meaning,
  meaningOfEither,
  meaningOfGlobal,
  meaningOfMember,
  meaningOfResult,
  PACKAGE,
  TEST,
} from './meaning.js';
import { calleeOf, keyName, lastName, stringValue, unwrap } from './syntax.js';

const LOADERS = new Set(['require', 'requireActual', 'importActual']);
/** What TypeScript and Babel put around `require`: ts-jest hands over compiled code. */
const INTEROP_HELPERS = new Set([
  '__importStar',
  '__importDefault',
  '_interopRequireWildcard',
  '_interopRequireDefault',
]);

export class Aliases {
  private readonly known = new Map<Binding, Meaning | undefined>();

  constructor(private readonly program: Scope) {}

  /** Most calls are of methods such as `toBe`. Their names rule them out, which saves following their objects. */
  meaningOfCallee(callee: t.Node, scope: () => Scope): Meaning | undefined {
    const isRuledOut = callee.type === 'MemberExpression' && !isNotableMember(lastName(callee));
    return isRuledOut ? undefined : this.meaningOf(callee, scope);
  }

  meaningOf(expression: t.Node, scope: () => Scope): Meaning | undefined {
    const node = unwrap(expression);
    switch (node.type) {
      case 'Identifier':
        return this.ofName(node.name, scope);
      case 'MemberExpression':
        // In-source tests take their functions from `import.meta.vitest`.
        if (unwrap(node.object).type === 'MetaProperty')
          return moduleNamed(keyName(node.property, node.computed));
        return meaningOfMember(this.meaningOf(node.object, scope), keyName(node.property, node.computed));
      case 'CallExpression':
        return this.ofLoad(node, scope) ?? meaningOfResult(this.meaningOf(node.callee, scope), node);
      case 'TaggedTemplateExpression':
        return meaningOfResult(this.meaningOf(calleeOf(node), scope), node);
      case 'ImportExpression':
        return moduleNamed(stringValue(node.source));
      case 'AwaitExpression':
        return this.meaningOf(node.argument, scope);
      case 'SequenceExpression':
        return this.meaningOf(node.expressions.at(-1)!, scope);
      case 'ConditionalExpression':
        return meaningOfEither(this.meaningOf(node.consequent, scope), this.meaningOf(node.alternate, scope));
      case 'LogicalExpression':
        return meaningOfEither(this.meaningOf(node.left, scope), this.meaningOf(node.right, scope));
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return { is: 'function', node };
      default:
        return undefined;
    }
  }

  private ofLoad({ callee, arguments: [first] }: t.CallExpression, scope: () => Scope): Meaning | undefined {
    const name = callee.type === 'Import' ? 'require' : lastName(unwrap(callee));
    if (!first || name === undefined) return undefined;
    if (INTEROP_HELPERS.has(name)) return this.meaningOf(first, scope);
    return LOADERS.has(name) ? moduleNamed(stringValue(first)) : undefined;
  }

  private ofName(name: string, scope: () => Scope): Meaning | undefined {
    const binding = this.program.hasReference(name) ? scope().getBinding(name) : undefined;
    if (!binding || isAmbient(binding)) return meaningOfGlobal(name);
    if (!this.known.has(binding)) {
      // Set first, so that `var a = b, b = a` ends.
      this.known.set(binding, undefined);
      this.known.set(binding, this.ofBinding(binding));
    }
    return this.known.get(binding);
  }

  private ofBinding(binding: Binding): Meaning | undefined {
    const meaning = this.ofDeclaration(binding);
    // A reassigned test function is still checked against what it registers. Nothing can check the others.
    if (isReassigned(binding) && meaning?.is !== 'test' && meaning?.is !== 'table') return undefined;
    const isUnknownImport =
      meaning?.is === 'export' ||
      (meaning?.is === 'module' && meaning.source !== PACKAGE && !binding.path.isImportNamespaceSpecifier());
    return isUnknownImport && isNamedLikeTest(binding.identifier.name) ? TEST : meaning;
  }

  private ofDeclaration({ path, identifier }: Binding): Meaning | undefined {
    const { node, parent } = path;
    if (parent.type === 'ImportDeclaration') {
      const module = moduleNamed(parent.source.value);
      return node.type === 'ImportSpecifier'
        ? meaningOfMember(module, keyName(node.imported, false))
        : module;
    }
    if (node.type === 'TSImportEqualsDeclaration') {
      const reference = node.moduleReference;
      return moduleNamed(
        reference.type === 'TSExternalModuleReference' ? reference.expression.value : undefined,
      );
    }
    if (node.type === 'FunctionDeclaration') return { is: 'function', node };
    if (node.type !== 'VariableDeclarator' || !node.init) return undefined;
    const value = this.meaningOf(node.init, () => path.scope);
    return destructure(node.id, value, identifier.name);
  }
}

function moduleNamed(source: string | undefined): Meaning | undefined {
  return source === undefined ? undefined : { is: 'module', source };
}

/** Babel also counts a `var` in a loop as its own reassignment, though it holds the same code each time. */
function isReassigned({ constantViolations, path }: Binding): boolean {
  return constantViolations.some(({ node }) => node !== path.node);
}

/** `declare const it: any` describes a global. */
function isAmbient({ path }: Binding): boolean {
  return path.parent.type === 'VariableDeclaration' && path.parent.declare === true;
}

function destructure(pattern: t.Node, value: Meaning | undefined, name: string): Meaning | undefined {
  if (pattern.type === 'Identifier') return pattern.name === name ? value : undefined;
  if (pattern.type !== 'ObjectPattern') return undefined;
  for (const property of pattern.properties) {
    if (property.type === 'RestElement') continue;
    const member = meaningOfMember(value, keyName(property.key, property.computed));
    const found = destructure(property.value, member, name);
    if (found) return found;
  }
  return undefined;
}
