// What TypeScript makes of the code around the edits is the same as without them.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import { describe, expect, it, vi } from 'vitest';
import transformer from '../../dist/ts-jest.mjs';
import { compile } from './compile.mjs';

const identity = (value) => value;

/** Runs compiled code with a runtime that changes nothing. Gives what its tests got, and each iteration's names. */
function run(code, modules = {}) {
  const [seen, rows, titles] = [[], [], []];
  const runtime = {
    startLoop: () => ({ next: (names) => rows.push(Object.entries(names)), end() {}, over: identity }),
    bind: (names) => (rows.push(Object.entries(names)), { pause: identity, resume: identity }),
    table: (result, site, title) => titles.push(title),
  };
  const forFile = () => new Proxy(runtime, { get: (_, method) => runtime[method] ?? identity });
  const declare = (title, fn) => seen.push([title, fn()]);
  declare.each = (table) => (title, fn) => table.forEach((row) => seen.push([title, String(row), fn(row)]));
  const load = (name) => modules[name] ?? { forFile, withArgs: identity };
  new Function('it', 'describe', 'require', 'exports', code)(declare, declare, load, {});
  return { seen, rows, titles };
}

describe.for(['es5', 'es2016', 'es2022'])('compiled to %s', (target) => {
  function compare(code, modules) {
    const settings = { target, module: 'commonjs' };
    const [plain, edited] = [null, { loops: true }].map((options) =>
      run(compile({ code, options }, settings), modules),
    );
    expect(plain.seen).not.toEqual([]);
    expect(edited.seen).toEqual(plain.seen);
    return edited;
  }

  it('keeps the text of functions, which titles show', () => {
    compare(`
      const rows = [function named(a: number) {
        // why
        return a;
      }];
      it.each(rows)('%s', (fn) => {});
      describe('block', () => {
        it.each([
          (a: number) => a + 1,
          (a) => {
            if (a) { return [1,
              2]; }
          },
          class { method() { return 1; } },
        ])
        ('%s', (fn) => {});
        it
          .each([() => {
            return 1;
          }])('%s', (fn) => {});
        for (const a of [1]) {
          it.each([() => {
            return 1;
          }])('%s', (fn) => {});
        }
        for (const a of [1])
          it.each([() => {
            return 1;
          }])('%s', (fn) => {});
        [1].forEach((a = 1) => it.each([() => {
          return 1;
        }])('%s', (fn) => {}));
        const stored = it.each([() => {
          return 1;
        }]);
        stored('%s', (fn) => {});
      });`);
  });

  it('reads an imported title and an exported table through their modules', () => {
    const code = `import { title } from './titles';
      export let stored = it.each([1]);
      stored(title, (n) => n);`;
    expect(compare(code, { './titles': { title: 'imported' } }).titles).toEqual(['imported']);
  });

  it.for([
    [
      'that hide others',
      'const a = 0, b = 0; for (const { a: b, b: a } of [{ a: 1, b: 2 }]) it("t", () => a)',
      [
        ['b', 1],
        ['a', 2],
      ],
    ],
    ['that are exported', 'export let a; for (a of [1]) it("t", () => a)', [['a', 1]]],
    ['that have a default', '[undefined].forEach((a = 1) => it("t", () => a))', [['a', 1]]],
  ])("gives a loop's variables %s", ([, code, row]) => {
    expect(compare(code).rows).toEqual([row]);
  });

  it('keeps nested loops and their labels apart', () => {
    const code = `outer: for (const a of [1, 2]) for (const b of [3, 4]) { it('t', () => [a, b]); continue outer; }`;
    expect(compare(code).rows.flat()).toEqual([
      ['a', 1],
      ['b', 3],
      ['a', 2],
      ['b', 3],
    ]);
  });
});

it('maps each of the names in the source to the same place', () => {
  const code = `import { withArgs } from 'each-hooks';
    beforeEach(withArgs((os: string) => { $1(); }));
    it.each([$2()])('on %s',
      async (os) => $3());
    for (const n of $4()) it('t', () => $5());`;
  function places(options) {
    const output = compile({ code, options }, { module: 'commonjs', inlineSourceMap: true });
    const map = new TraceMap(Buffer.from(output.split('base64,')[1], 'base64').toString());
    return output
      .split('\n')
      .flatMap((text, at) =>
        [...text.matchAll(/\$\d\(/g)].map(({ index }) =>
          originalPositionFor(map, { line: at + 1, column: index }),
        ),
      );
  }
  expect(places(null).map(({ line }) => line)).toEqual([2, 3, 4, 5, 5]);
  expect(places({ loops: true })).toEqual(places(null));
});

it.for([
  ['an angle-bracket cast', 'const a = <string>b;'],
  ['both kinds of decorator', 'export @a class A { constructor(@b c) {} @d accessor e; }'],
  ['a decorator that is any call', 'class A { @a().b() c() {} }'],
  ['a decorator with !', 'class A { @a!.b<T>() c() {} }'],
  ['import = and export =', 'import a = require("a"); export = a;'],
  ['recent syntax', 'using a = b satisfies C; function f<const T>() {} class A<in out T> {}'],
  ['await as a name', 'function f(await) { return await; }'],
])('reads a file with %s', ([, code]) => {
  expect(compile({ code: `${code} it.each([1])('t', (n) => {});` })).toContain('_table(');
});

it('warns about a file that it cannot parse, and leaves the error to TypeScript', ({ onTestFinished }) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const code = 'it.each( not TypeScript';
  expect(compile({ code })).toBe(compile({ code, options: null }));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('/project/a.test.ts could not be parsed'));
});

it('refuses a table that an earlier transformer has replaced', () => {
  const replace = (context) => (file) => {
    const visit = (node) =>
      ts.isArrayLiteralExpression(node)
        ? ts.factory.createArrayLiteralExpression(node.elements)
        : ts.visitEachChild(node, visit, context);
    return visit(file);
  };
  expect(() => compile({ code: "it.each([1])('t', (n) => {});" }, { before: [replace] })).toThrow(
    /first in astTransformers.before. \(\/project\/a.test.ts:1:9\)/,
  );
});

it('refuses a place in astTransformers.after', () => {
  const configSet = { compilerModule: ts, resolvedTransformers: { after: [transformer] } };
  expect(() => transformer.factory({ configSet })).toThrow('Move it to astTransformers.before');
});
