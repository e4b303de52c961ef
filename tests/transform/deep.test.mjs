// Generated code can nest deeper than the stack allows. Such a file is left as it is, with no error and no warning.
import { expect, it, vi } from 'vitest';
import plugin from '../../dist/babel-plugin.mjs';
import { transforms } from './transforms.mjs';

const TABLE = "it.each([1])('a', (n) => {});";
const sum = (count) => `const text = ${Array(count).fill("'a'").join(' + ')};`;
const branches = (count) => `if (a) b(); ${'else if (a) b(); '.repeat(count)}`;

it.for([
  { host: 'Vite', shape: 'terms', code: sum(8000) },
  { host: 'Vite', shape: 'branches', code: branches(8000) },
  { host: 'Vite with its own parser', shape: 'terms', code: sum(8000) },
  { host: 'ts-jest', shape: 'terms', code: sum(8000) },
])('$host leaves a file with 8,000 $shape as it is', ({ host, code }) => {
  const warn = vi.spyOn(console, 'warn');
  const { run } = transforms.find(({ name }) => name === host);
  const file = { code: `${code}\n${TABLE}`, filename: 'a.test.ts', options: {} };
  expect(run(file)).toBe(run({ ...file, options: null }));
  expect(warn).not.toHaveBeenCalled();
});

// Babel's own traversal gives up on such a tree, so the plugin is called without it.
it('Babel leaves a tree with 8,000 terms as it is', () => {
  const name = { type: 'Identifier', name: 'a' };
  const add = (left) => ({ type: 'BinaryExpression', operator: '+', left, right: name });
  const body = [{ type: 'ExpressionStatement', expression: Array(8000).fill().reduce(add, name) }];
  const { pre } = plugin({ caller: () => undefined, env: () => 'test' });
  expect(() =>
    pre.call({}, { code: TABLE, opts: {}, path: { node: { type: 'Program', body } } }),
  ).not.toThrow();
});
