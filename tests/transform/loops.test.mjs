// A recorded loop means what it did, and tells the runtime of each iteration, however it is compiled.
import { describe, expect, it } from 'vitest';
import plugin from '../../dist/babel-plugin.mjs';
import { runBabel } from '../support/fixtures.mjs';
import { hosts, runSwc } from '../swc/hosts.mjs';
import { runVite } from './vite.mjs';

const options = { loops: true };
const script = (code) => ({
  code: `async function main() { ${code} }`,
  filename: 'a.js',
  options,
  isScript: true,
});
const compilers = {
  Babel: (code) => runBabel(script(code)),
  'Babel to ES5': (code) =>
    runBabel(script(code), {
      plugins: [[plugin, options]],
      presets: [['@babel/preset-env', { targets: 'ie 11' }]],
    }),
  SWC: (code) => runSwc(hosts[0], script(code)).code,
  'SWC to ES5': (code) => runSwc(hosts[0], script(code), { target: 'es5' }).code,
  Vite: (code) => runVite(script(code)).code.replace(/import \{.*?;/, 'const _forFile = require().forFile;'),
};

/** Gives each test's title and what its function returns, and apart from that the names it was declared with. */
async function run(code) {
  const [tests, rows, open] = [[], [], []];
  const identity = (value) => value;
  const runtime = {
    declared: identity,
    eachItem: identity,
    startLoop() {
      const at = open.push({}) - 1;
      return { next: (names) => (open[at] = names), end: () => open.pop(), over: identity };
    },
    bind(names) {
      open.push(names);
      return { pause: (value) => (open.pop(), value), resume: (value) => (open.push(names), value) };
    },
  };
  function declare(title, fn) {
    tests.push([title, fn]);
    rows.push(Object.assign({}, ...open));
  }
  await new Function('it', 'require', `${code}; return main();`)(declare, () => ({ forFile: () => runtime }));
  return { tests: tests.map(([title, fn]) => [title, fn()]), rows };
}

describe.for([
  {
    name: 'labels, break and continue',
    code: `outer: for (const a of [1, 2, 3]) for (let b = 0; b < 3; b++) {
      if (b === 1) continue outer;
      if (a === 3) break outer;
      it('t', () => [a, b]);
    }
    it('after', () => {});`,
    rows: [{ a: 1, b: 0 }, { a: 2, b: 0 }, {}],
  },
  {
    name: 'a thrown error',
    code: `try { for (const a in { x: 1, y: 2 }) { it(a, () => a); throw a; } } catch (a) { it('caught', () => a); }`,
    rows: [{ a: 'x' }, {}],
  },
  {
    name: 'an iterator that is read once and closed',
    code: `const steps = [];
    function* items() { try { steps.push('start'); yield { a: 1 }; yield { a: 2 }; } finally { steps.push('closed'); } }
    for (const { a } of items()) { it('t', () => steps); break; }`,
    rows: [{ a: 1 }],
  },
  {
    name: 'a body that hides the name, and one that shares a var',
    code: `for (const a of [1]) { const a = 2; it('t', () => a); }
    for (var b of [3, 4]) it('u', () => b)`,
    rows: [{ a: 1 }, { b: 3 }, { b: 4 }],
  },
  {
    name: 'an else after a body without braces',
    code: `if (false) for (const a of [1]) it('t', () => a); else for (const a of [2]) it('u', () => a)`,
    rows: [{ a: 2 }],
  },
  {
    name: 'await',
    code: `for await (const a of [Promise.resolve(1), 2]) { await null; it('t', () => a); }`,
    rows: [{ a: 1 }, { a: 2 }],
  },
  {
    name: "a callback's default and result",
    code: `const [result] = [undefined].map((a = 5) => // why
      ({ test: it('t', () => result.a), a }));`,
    rows: [{ a: 5 }],
  },
  {
    name: 'callbacks that await in turn',
    code: `await Promise.all([1, 2].map(async (a) => { const b = await(a * 2); it('t', () => b); }));`,
    rows: [{ a: 1 }, { a: 2 }],
  },
])('$name', ({ code, rows }) => {
  it.for(Object.keys(compilers))('%s', async (compiler) => {
    const { tests } = await run(script(code).code);
    expect(await run(compilers[compiler](code))).toEqual({ tests, rows });
  });
});
