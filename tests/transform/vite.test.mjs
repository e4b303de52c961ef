import { createServer } from 'vite';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import eachHooks from '../../dist/vite-plugin.mjs';
import { fixtures, normalize, runBabel, withImportedRuntime } from '../support/fixtures.mjs';
import { createProject } from './runners.mjs';
import { nativeParser, runVite } from './vite.mjs';

function expectSameWithNativeParser(file) {
  const parse = vi.fn(nativeParser.parse);
  expect(runVite(file, { ...nativeParser, parse })).toEqual(runVite(file));
  return parse;
}

describe.for(fixtures)('$name', (fixture) => {
  if (fixture.output) {
    it("comes out the same from Vite's parser", () => {
      expect(expectSameWithNativeParser(fixture)).toHaveReturned();
    });
  }

  it('agrees with the Babel plugin', () => {
    if (fixture.error) {
      const [, position, text] = /^(?:(\d+:\d+) )?(.*)/.exec(fixture.error);
      expect(() => runVite(fixture)).toThrow(
        position ? `${text} (/project/${fixture.filename}:${position})` : text,
      );
    } else if (fixture.isUnchanged) {
      expect(runVite(fixture)).toBeNull();
    } else {
      const stripped = runBabel({
        ...fixture,
        isScript: false,
        code: runVite(fixture).code,
        options: null,
      });
      expect(normalize(stripped)).toBe(withImportedRuntime(fixture.output));
    }
  });
});

it('does not parse a file that cannot hold anything to rewrite', () => {
  const warn = vi.fn();
  expect(
    runVite(
      { code: 'for (const a of b) beforeEach( not JavaScript', filename: 'a.js' },
      { ...nativeParser, warn },
    ),
  ).toBeNull();
  expect(warn).not.toHaveBeenCalled();
});

it('warns about a file that it cannot parse, and leaves the error to Vite', () => {
  const warn = vi.fn();
  expect(
    runVite({ code: 'it.each( not JavaScript', filename: 'a.js' }, { ...nativeParser, warn }),
  ).toBeNull();
  expect(warn).toHaveBeenCalledWith(
    expect.stringMatching(/^each-hooks: \/project\/a\.js could not be parsed/),
  );
});

it('leaves dependencies alone unless they use each-hooks', () => {
  const code = 'it.each([1])("a", (n) => {});';
  const filename = 'node_modules/helper/index.js?v=1';
  expect(runVite({ code, filename })).toBeNull();
  expect(runVite({ code: `import "each-hooks"; ${code}`, filename }).code).toContain('_table(');
});

const TABLE = "it.each([1])('a', (n) => {});";

it.for([
  "import { Device } from './types'; const Device = 1;",
  "import { Device } from './types'; function Device() {}",
  'class A { @Foo().bar a; @foo!.bar() b; @(x[0]) c; }',
  'export @sealed class A { constructor(@Inject(B) private readonly b: B) {} }',
  'export @sealed class A { @Foo().bar a; }',
  '@sealed export default abstract class A { @log accessor a = 1; }',
  "import defer * as a from 'a'; import source b from 'b'; import.defer('c'); import.source('d');",
  "import a from 'a' with { type: 'json' }; import b from 'b' assert { type: 'json' };",
  "import a = require('a'); import b = a.b; export import c = a.c; export = a;",
  'await using a = open(); using b = open();',
  'enum A { a } enum A { b = 1 } namespace A { export const c = <const T,>(x: T) => <T>x; }',
  "export { Missing }; export type * as all from 'a'; declare module 'b' { export default function b(): void; }",
])('parses %s', (code) => {
  expect(runVite({ code: `${code}\n${TABLE}`, filename: 'a.ts' }).code).toContain('"2:1 (n)"');
  expectSameWithNativeParser({ code: `${code}\n${TABLE}`, filename: 'a.ts' });
});

it.for([
  `#!/usr/bin/env node\r\n'use strict'\r\n${TABLE}`,
  `/* istanbul ignore next */ function debugOnly() {} ${TABLE}`,
  `(a?.b).each([1])('a', (n) => {}); a?.b!.each([1])('b', (n) => {}).c; (a?.b).beforeEach((n) => {});`,
  "all.forEach(function (a = 1) { 'use strict'; it('a', () => {}); });",
  `it.each([/a/, 1n, null, , { a() {}, get b() {} }])('a', ({ 'a-b': c, 0: d }: { 'a-b': (C) }) => {});`,
])("gives the same from Vite's parser for %s", (code) => {
  expectSameWithNativeParser({ code, filename: 'a.ts', options: { loops: true } });
});

it('takes a variable for the function where an imported type has its name', () => {
  const code = "import { check } from './types'; const check = (os) => {}; it.each([1])('a', check);";
  expect(runVite({ code, filename: 'a.ts' }).code).toContain('"1:60 (os)"');
});

it('adds one line, whatever a title holds', () => {
  const code = "it.each([1])(`a\n${b}\\`` + // why\n 'c\\\n\\u2028', (n) => {});\nend";
  const lines = runVite({ code, filename: 'a.js' }).code.split(/[\n\u2028]/);
  expect(lines.slice(4)).toEqual([expect.stringContaining('"1:1 computed (n)"'), 'end']);
});

describe('a Vue component', () => {
  it('has its script rewritten, with positions in the component', () => {
    const code = `<template>\n<p>it.each <script>x</script></p>\n</template>\n<!-- <script> -->
<script setup lang="ts" generic="T extends A<B>">\nconst a: number = 1;\n</script>
<script lang="ts">\n${TABLE}\n</script>\n<style>p {}</style>`;
    const [before, after] = [code, runVite({ code, filename: 'a.vue' }).code].map((text) => text.split('\n'));
    expect(after.toSpliced(8, 1)).toEqual(before.toSpliced(8, 1));
    expect(after[8]).toMatch(/^import .*"9:1 \(n\)"/);
  });

  it('is not rewritten again block by block', () => {
    expect(runVite({ code: TABLE, filename: 'a.vue?vue&type=script&lang.ts' })).toBeNull();
  });
});

it("rewrites nothing in Vite's dev server", async () => {
  const root = createProject({ 'a.js': TABLE });
  const settings = { middlewareMode: true, ws: false, watch: null };
  const server = await createServer({ root, configFile: false, plugins: [eachHooks()], server: settings });
  onTestFinished(() => server.close());
  expect((await server.transformRequest('/a.js')).code).toBe(TABLE);
});
