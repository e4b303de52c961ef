/** One walk over bare nodes that finds a file's calls and loops, and builds its scopes. */
import type * as t from '@babel/types';
import { Scope, type Value } from './bindings.js';
import { forEachChild, isLeaf } from './children.js';
import {
  type Call,
  isChainLink,
  keyName,
  lastName,
  type LoopStatement,
  stringValue,
  unwrap,
} from './syntax.js';

/** A node, with what stands around it. */
export interface Place<Node extends t.Node = t.Node> {
  node: Node;
  parent: Place | undefined;
  /** The field of the parent that holds it. */
  key: string;
  scope: Scope;
  /** For a call, what `Meanings` has found out about its callee. */
  callee?: object;
  /** The nearest call that has it among its arguments, at any depth. */
  argumentOf: Place<Call> | undefined;
  /** The nearest call with a function among its arguments that holds it. */
  callbackOf: Place<Call> | undefined;
}

/** Each list has a node before those inside it. */
export interface Contents {
  calls: Place<Call>[];
  /** Each `new X(…)`. */
  constructions: Place[];
  loops: Place<LoopStatement>[];
  /** Each `await`, `yield` and `for await`. */
  pauses: Place[];
  /** Each mention of `module` or `exports`. */
  commonJsNames: Place<t.Identifier>[];
  importMetas: Place[];
  /** What the file imports or requires. */
  imports: string[];
  takenNames: Set<string>;
  /** The variables whose value is passed, printed, compared or read from, and the members that are passed. */
  passedNames: Set<string>;
  /** The functions of classes and object literals, by their key. */
  methods: Map<string, t.Node[]>;
}

const PASSING = /^(?:(?:Optional)?(?:Call|Member)|New|Array|Binary|Logical)Expression$|^TemplateLiteral$/;

export function contentsOf(program: t.Program): Contents {
  const contents: Contents = {
    calls: [],
    constructions: [],
    loops: [],
    pauses: [],
    commonJsNames: [],
    importMetas: [],
    imports: [],
    takenNames: new Set(),
    passedNames: new Set(),
    methods: new Map(),
  };
  const imports: (() => void)[] = [];
  const assignments: [Scope, t.Node, Value?][] = [];

  function noteImport(source: t.Node | undefined): void {
    contents.imports.push(stringValue(source) ?? '');
  }

  function noteName(node: t.Identifier | t.JSXIdentifier, parent: Place, key: string): void {
    const { name } = node;
    if (key === 'property' && parent.key === 'arguments') contents.passedNames.add(name);
    if ((key === 'property' || key === 'key') && !(parent.node as t.MemberExpression).computed) return;
    if (key === 'imported') return;
    const outer = key === 'expression' ? withWrappers(placeIn(parent, node, key)) : { parent, key };
    if (outer.key !== 'callee' && PASSING.test(outer.parent!.node.type)) contents.passedNames.add(name);
    if (name === 'module' || name === 'exports')
      contents.commonJsNames.push(placeIn(parent, node as t.Identifier, key));
    else if (name[0] === '_') contents.takenNames.add(name);
  }

  function noteMethod({ node, parent, key }: Place): void {
    const owner = (key === 'value' ? parent!.node : node) as t.ObjectMethod;
    const name = owner.key && keyName(owner.key, owner.computed);
    if (name && !contents.methods.get(name)?.push(node)) contents.methods.set(name, [node]);
  }

  /** Notes the node, and gives its place the scope of its children. */
  function enter(place: Place): void {
    const { node, scope } = place;
    switch (node.type) {
      case 'CallExpression':
      case 'OptionalCallExpression':
        contents.calls.push(place as Place<Call>);
        if (node.callee.type === 'Import' || lastName(node.callee) === 'require')
          noteImport(node.arguments[0]);
        break;
      case 'NewExpression':
        contents.constructions.push(place);
        break;
      case 'ImportExpression':
        noteImport(node.source);
        break;
      case 'AwaitExpression':
      case 'YieldExpression':
        contents.pauses.push(place);
        break;
      case 'MetaProperty':
        if (node.meta.name === 'import') contents.importMetas.push(place);
        break;
      case 'ForOfStatement':
      case 'ForInStatement':
      case 'ForStatement':
        contents.loops.push(place as Place<LoopStatement>);
        if (node.type === 'ForOfStatement' && node.await) contents.pauses.push(place);
        place.scope = new Scope(scope);
        if (node.type !== 'ForStatement') assignments.push([scope, node.left]);
        break;
      case 'BlockStatement':
      case 'SwitchStatement':
        place.scope = new Scope(scope);
        break;
      case 'StaticBlock':
      case 'TSModuleBlock':
        place.scope = new Scope(scope, undefined, true);
        break;
      case 'CatchClause':
        place.scope = new Scope(scope);
        if (node.param) place.scope.bind(node.param);
        break;
      // A class is a function too: its fields are part of its text, and run later.
      case 'ClassBody':
        place.scope = new Scope(scope, node);
        break;
      case 'ClassDeclaration':
        if (node.id && !node.declare) scope.bind(node.id);
        break;
      case 'ClassExpression':
        if (node.id) (place.scope = new Scope(scope)).bind(node.id);
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'ObjectMethod':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
        place.scope = new Scope(scope, node);
        noteMethod(place);
        if (node.type === 'FunctionDeclaration' && node.id) scope.bind(node.id, { node, scope, keys: [] });
        if (node.type === 'FunctionExpression' && node.id) place.scope.bind(node.id);
        for (const parameter of node.params) place.scope.bindParameter(parameter);
        break;
      case 'VariableDeclaration':
        declareVariables(node, place);
        break;
      case 'AssignmentExpression': {
        const givesRight = ['=', '||=', '&&=', '??='].includes(node.operator);
        assignments.push([scope, node.left, givesRight ? { node: node.right, scope, keys: [] } : undefined]);
        break;
      }
      case 'UpdateExpression':
        assignments.push([scope, node.argument]);
        break;
      case 'ImportDeclaration':
        if (isTypeOnly(node)) break;
        noteImport(node.source);
        imports.push(() => bindImports(node, scope));
        break;
      case 'TSImportEqualsDeclaration':
        if (node.moduleReference.type === 'TSExternalModuleReference') {
          noteImport(node.moduleReference.expression);
          scope.bindImport(node.id.name, node.moduleReference.expression.value, []);
        } else scope.bind(node.id);
    }
  }

  function walk(place: Place): void {
    enter(place);
    forEachChild(place.node, visit, place);
  }

  function visit(node: t.Node, parent: Place, key: string): void {
    const { type } = node;
    if (type === 'Identifier' || type === 'JSXIdentifier') noteName(node, parent, key);
    // `declare const it: any` describes a global.
    if (
      isLeaf(node) ||
      ((key === 'body' || key === 'declaration') && (node as t.VariableDeclaration).declare)
    )
      return;
    walk(placeIn(parent, node, key));
  }

  const outside = { parent: undefined, argumentOf: undefined, callbackOf: undefined };
  walk({ node: program, key: '', scope: new Scope(), ...outside });
  for (const bind of imports) bind();
  for (const [scope, pattern, value] of assignments) scope.assign(pattern, value);
  return contents;
}

function placeIn<Node extends t.Node>(parent: Place, node: Node, key: string): Place<Node> {
  const isInFunction = (key === 'body' || key === 'params') && 'params' in parent.node;
  return {
    node,
    parent,
    key,
    scope: parent.scope,
    callee: undefined,
    argumentOf:
      key === 'arguments' && parent.node.type !== 'NewExpression'
        ? (parent as Place<Call>)
        : parent.argumentOf,
    callbackOf: isInFunction ? parent.argumentOf : parent.callbackOf,
  };
}

function declareVariables({ kind, declarations }: t.VariableDeclaration, { scope, key }: Place): void {
  const home = kind === 'var' ? scope.functionScope : scope;
  for (const { id, init } of declarations) {
    if (init) home.bind(id, { node: init, scope, keys: [] });
    else if (id.type === 'Identifier' && key !== 'left') home.declare(id.name);
    else home.bind(id);
  }
}

function bindImports({ specifiers, source }: t.ImportDeclaration, scope: Scope): void {
  for (const specifier of specifiers) {
    if (isTypeOnly(specifier)) continue;
    const keys = specifier.type === 'ImportSpecifier' ? [keyName(specifier.imported, false)!] : [];
    scope.bindImport(specifier.local.name, source.value, keys);
  }
}

export function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return (importKind ?? exportKind ?? 'value') !== 'value';
}

/** The place of the whole expression, with its parentheses and type-only wrappers. */
export function withWrappers(place: Place): Place {
  const { parent } = place;
  return parent && unwrap(parent.node) !== parent.node ? withWrappers(parent) : place;
}

/** Also true of what is awaited as a statement, and of an arrow's whole body. */
export function isStatement(place: Place): boolean {
  const { parent, key } = withWrappers(place);
  if (parent!.node.type === 'AwaitExpression') return isStatement(parent!);
  return parent!.node.type === 'ExpressionStatement' || key === 'body';
}

/** As for `a?.b()` in `a?.b().c`. */
export function chainContinuesAfter(call: Place<Call>): boolean {
  const { node, key, parent } = withWrappers(call);
  return isChainLink(node) && (key === 'object' || key === 'callee') && isChainLink(parent!.node);
}

export function isWithin(place: Place | undefined, nodes: ReadonlySet<t.Node | undefined>): boolean {
  return place !== undefined && (nodes.has(place.node) || isWithin(place.parent, nodes));
}

/** The calls whose callbacks hold a place, innermost first. */
export function callsAround(place: Place): Place<Call>[] {
  const calls: Place<Call>[] = [];
  for (let call = place.callbackOf; call; call = call.callbackOf) calls.push(call);
  return calls;
}
