/** Builds the TypeScript nodes for each kind of edit. analysis/model.ts shows the code that each stands for. */
import type * as t from '@babel/types';
import type * as ts from 'typescript';
import type { Edit, Plan } from '../analysis/model.js';
import { afterDirectives, constant, flatBlock, uncounted } from './nodes.js';

type InlineFunction = ts.ArrowFunction | ts.FunctionExpression;

export class Editor {
  private readonly f: ts.NodeFactory;
  private readonly isES5: boolean;
  private readonly loopVariables = new Map<ts.Node, ts.Identifier>();

  constructor(
    private readonly typescript: typeof ts,
    private readonly file: ts.SourceFile,
    private readonly locals: Plan['locals'],
    { target = typescript.ScriptTarget.ES5 }: ts.CompilerOptions,
  ) {
    this.isES5 = target < typescript.ScriptTarget.ES2015;
    this.f = typescript.factory;
  }

  /** `node` has the edits inside it, and `original` is what the parser made. */
  apply(edit: Edit, node: ts.Node, original: ts.Node): ts.Node {
    // With the original's place, a new node takes over its comments and its source mappings.
    return this.typescript.setTextRange(this.build(edit, node, original), original);
  }

  private build(edit: Edit, node: ts.Node, original: ts.Node): ts.Node {
    const { f, typescript } = this;
    const expression = node as ts.Expression;
    switch (edit.type) {
      case 'wrap':
        return this.call(
          edit.helper,
          expression,
          ...edit.extra.map((value) => this.valueOf(value, original)),
        );
      case 'spread':
        return this.spread(node as ts.CallExpression | ts.TaggedTemplateExpression, edit.helper);
      case 'reuse':
        return f.createComma(this.call(edit.helper, this.valueOf(edit.callee, original)), expression);
      case 'loop': {
        const loop = this.variableOf(this.withoutLabels(original));
        const start = constant(typescript, loop, this.call(edit.helper, f.createStringLiteral(edit.site)));
        const end = flatBlock(typescript, [this.added(this.method(loop, 'end'))]);
        const guarded = f.createTryStatement(flatBlock(typescript, [node as ts.Statement]), undefined, end);
        // A hint on the `try` would hide the loop too. With the loop's place, the two count as one statement.
        return flatBlock(typescript, [
          uncounted(typescript, start),
          typescript.setSourceMapRange(guarded, original),
        ]);
      }
      case 'next': {
        const next = this.method(
          this.variableOf(original.parent),
          'next',
          this.objectOf(edit.names, original.parent),
        );
        const statements = [this.added(next), node as ts.Statement];
        // TypeScript indents a body without braces, and the text of the functions in it has to stay the same.
        return typescript.isBlock(node) ? flatBlock(typescript, statements) : f.createBlock(statements, true);
      }
      case 'over':
        return this.method(this.variableOf(original.parent), 'over', expression);
      case 'bind':
        return this.bind(node as InlineFunction, this.call(edit.helper, this.objectOf(edit.names, original)));
      case 'await': {
        const item = f.createIdentifier(this.locals.item);
        const paused = this.method(item, 'pause', (node as ts.AwaitExpression).expression);
        return this.method(item, 'resume', f.updateAwaitExpression(node as ts.AwaitExpression, paused));
      }
    }
  }

  private spread(node: ts.CallExpression | ts.TaggedTemplateExpression, helper: string): ts.Node {
    const { f, typescript } = this;
    if (typescript.isCallExpression(node)) {
      const args = [f.createSpreadElement(this.call(helper, ...node.arguments))];
      return f.updateCallExpression(node, node.expression, node.typeArguments, args);
    }
    const template = f.createTaggedTemplateExpression(f.createIdentifier(helper), undefined, node.template);
    return f.createCallExpression(node.tag, undefined, [f.createSpreadElement(template)]);
  }

  private bind(fn: InlineFunction, item: ts.Expression): ts.Node {
    const { f, typescript } = this;
    const first = uncounted(typescript, constant(typescript, f.createIdentifier(this.locals.item), item));
    // For ES5, TypeScript would have made an indented block of the body itself, to hold the defaults.
    const block = (statements: ts.Statement[]): ts.Block =>
      this.isES5 ? f.createBlock(statements, true) : flatBlock(typescript, statements);
    // The `return` takes the body's place, so that a comment above the body does not come between the two.
    const body = typescript.isBlock(fn.body)
      ? f.updateBlock(fn.body, afterDirectives(typescript, fn.body.statements, [first]))
      : block([first, typescript.setTextRange(f.createReturnStatement(fn.body), fn.body)]);
    const { modifiers, typeParameters, parameters, type } = fn;
    return typescript.isArrowFunction(fn)
      ? f.updateArrowFunction(
          fn,
          modifiers,
          typeParameters,
          parameters,
          type,
          fn.equalsGreaterThanToken,
          body,
        )
      : f.updateFunctionExpression(
          fn,
          modifiers,
          fn.asteriskToken,
          fn.name,
          typeParameters,
          parameters,
          type,
          body,
        );
  }

  /** For ES5, `const` becomes `var`, and nested loops would share one variable. */
  private variableOf(loop: ts.Node): ts.Identifier {
    const { f, locals, loopVariables } = this;
    if (!this.isES5) return f.createIdentifier(locals.loop);
    if (!loopVariables.has(loop)) loopVariables.set(loop, f.createUniqueName(locals.loop));
    return loopVariables.get(loop)!;
  }

  private withoutLabels(statement: ts.Node): ts.Node {
    return this.typescript.isLabeledStatement(statement)
      ? this.withoutLabels(statement.statement)
      : statement;
  }

  /** Each name is tied to its mention in the head, so that it follows when TypeScript renames or exports the variable. */
  private objectOf(names: string[], owner: ts.Node): ts.Expression {
    const { f, typescript } = this;
    const properties = names.map((name) => {
      const mention = this.find(owner, (node) => this.isVariable(node) && node.text === name);
      const value = typescript.setOriginalNode(f.createIdentifier(name), mention);
      // As a plain key, it would set the prototype.
      if (name === '__proto__')
        return f.createPropertyAssignment(f.createComputedPropertyName(f.createStringLiteral(name)), value);
      // For ES5, TypeScript renames a variable that hides another, and would rename a shorthand's key with it.
      return this.isES5
        ? f.createPropertyAssignment(name, value)
        : f.createShorthandPropertyAssignment(value);
    });
    return f.createObjectLiteralExpression(properties);
  }

  private isVariable(node: ts.Node): node is ts.Identifier {
    const { isIdentifier, isBindingElement, isPropertyAssignment, isPropertyAccessExpression } =
      this.typescript;
    const { parent } = node;
    const isKey = isBindingElement(parent)
      ? parent.propertyName === node
      : (isPropertyAssignment(parent) || isPropertyAccessExpression(parent)) && parent.name === node;
    return isIdentifier(node) && !isKey;
  }

  /** An expression is the user's own node a second time, so that TypeScript turns `title` into `titles_1.title` in both. */
  private valueOf(value: string | t.Expression, owner: ts.Node): ts.Expression {
    if (typeof value === 'string') return this.f.createStringLiteral(value);
    const isValue = (node: ts.Node): boolean =>
      node.end === value.end && node.getStart(this.file) === value.start;
    return this.find(owner, isValue) as ts.Expression;
  }

  private find(owner: ts.Node, isWanted: (node: ts.Node) => boolean): ts.Node | undefined {
    return this.typescript.forEachChild(owner, (node) => (isWanted(node) ? node : this.find(node, isWanted)));
  }

  private added(expression: ts.Expression): ts.Statement {
    return uncounted(this.typescript, this.f.createExpressionStatement(expression));
  }

  private call(helper: string, ...args: ts.Expression[]): ts.Expression {
    return this.f.createCallExpression(this.f.createIdentifier(helper), undefined, args);
  }

  private method(object: ts.Expression, name: string, ...args: ts.Expression[]): ts.Expression {
    return this.f.createCallExpression(this.f.createPropertyAccessExpression(object, name), undefined, args);
  }
}
