/** What the analysis knows of a file's calls and variables. */
import type * as t from '@babel/types';
import type { Scope } from '../../analysis/bindings.js';
import { callsAround, type Contents, type Place, withWrappers } from '../../analysis/calls.js';
import { Meanings } from '../../analysis/meaning.js';
import { type Call, isMember, lastName, unwrap } from '../../analysis/syntax.js';
import { callsWhileCollecting } from './collection.js';

export interface Expression {
  node: t.Node;
  scope: Scope;
}

const ADDS_ITEMS = new Set<string | undefined>(['push', 'unshift', 'splice']);

export class Code {
  readonly meanings = new Meanings();
  private places: Map<t.Node, Place> | undefined;
  private collecting: Place<Call>[] | undefined;
  private declaring: Set<t.Node> | undefined;
  private growing: Set<unknown> | undefined;

  constructor(readonly contents: Contents) {}

  placeOf<Node extends t.Node>(callOrLoop: Node): Place<Node> {
    this.places ??= new Map(
      [...this.contents.calls, ...this.contents.loops].map((place) => [place.node, place]),
    );
    return this.places.get(callOrLoop) as Place<Node>;
  }

  isTest(call: Place<Call>): boolean {
    return this.meanings.ofCallee(call).role === 'test';
  }

  /** A call of a test function, or of a function of this file that shows tests. */
  mayDeclareTest(call: Place<Call>): boolean {
    const { role, fn } = this.meanings.ofCallee(call);
    // The first call of `it.skipIf(slow)(title, fn)` declares nothing.
    if (withWrappers(call).key === 'callee') return false;
    return fn ? this.showsTests(fn) : role === 'test' || role === 'unknown';
  }

  /** Whether it holds a call of a test function, or of a function of this file. */
  showsTests(node: t.Node): boolean {
    if (!this.declaring) {
      this.declaring = new Set();
      for (const call of this.contents.calls) {
        const { role, fn } = this.meanings.ofCallee(call);
        let place: Place | undefined = role || fn ? call : undefined;
        for (; place && !this.declaring.has(place.node); place = place.parent) this.declaring.add(place.node);
      }
    }
    return this.declaring.has(node);
  }

  describeAround(place: Place): Place<Call> | undefined {
    return callsAround(place).find((call) => this.meanings.ofCallee(call).role === 'describe');
  }

  get collectingCalls(): Place<Call>[] {
    return (this.collecting ??= callsWhileCollecting(this.contents.calls, this.meanings));
  }

  /** The expression, and each that it stands for in turn: the inside of an `as`, the value of a constant. */
  stepsFrom(expression: Expression): Expression[] {
    const steps = new Map<t.Node, Expression>();
    for (
      let step: Expression | undefined = expression;
      step && !steps.has(step.node);
      step = this.next(step)
    ) {
      steps.set(step.node, step);
    }
    return [...steps.values()];
  }

  valueOf(expression: Expression): Expression {
    return this.stepsFrom(expression).at(-1)!;
  }

  private next({ node, scope }: Expression): Expression | undefined {
    if (unwrap(node) !== node) return { node: (node as t.TSAsExpression).expression, scope };
    const binding = node.type === 'Identifier' && scope.find(node.name);
    if (!binding || binding.isAssigned || binding.values.length !== 1) return undefined;
    const [value] = binding.values;
    if (!value || 'module' in value || value.keys.length > 0) return undefined;
    return (this.growing ??= this.findGrowingArrays()).has(binding) ? undefined : value;
  }

  private findGrowingArrays(): Set<unknown> {
    const bindings = this.contents.calls.flatMap(({ node, scope }) => {
      const callee = unwrap(node.callee);
      const array = isMember(callee) && ADDS_ITEMS.has(lastName(callee)) ? unwrap(callee.object) : undefined;
      return array?.type === 'Identifier' ? scope.find(array.name) : [];
    });
    return new Set(bindings);
  }
}
