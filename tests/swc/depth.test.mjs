// Wasm cannot recover from running out of stack, so the plugin has to stop before it does.
import { describe, expect, it } from 'vitest';
import { hosts, runSwc } from './hosts.mjs';

const repeat = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');

/** Each way to nest, with a depth that is too much for the plugin but not for SWC. */
const SHAPES = [
  ['else if', 800, (n) => `if (a) {} ${repeat(n, (i) => `else if (a === ${i}) { b(); } `)}`],
  ['a concatenation', 8000, (n) => `x = a${repeat(n, (i) => ` + a${i}`)};`],
  ['a title', 4000, (n) => `it.each([1])(a${' + a'.repeat(n)}, (n) => {});`],
  ['a chain of calls', 2000, (n) => `a${'.b()'.repeat(n)};`],
  ['a choice', 3000, (n) => `(${repeat(n, (i) => `a ? b${i} : `)}c)();`],
  ['aliases', 20_000, (n) => `${repeat(n, (i) => `const a${i + 1} = a${i};`)} a${n}();`],
];

describe.for(hosts)('@swc/core $version', (host) => {
  it('follows a long line of instances without recursion', () => {
    const line = repeat(20_000, (i) => `const a${i + 1} = new a${i}();`);
    const code = `${line} a20000.b(); x = { b() {} }; it.each([1])('a', (n) => {});`;
    expect(runSwc(host, { code, filename: 'a.test.js' }).code.includes('forFile')).toBe(true);
  });

  describe.for(SHAPES)('%s', ([, tooDeep, write]) => {
    const run = (depth, options = { loops: true }) =>
      runSwc(host, { code: `${write(depth)}\nit.each([1])('a', (n) => {});`, filename: 'a.test.js', options })
        .code;
    const isEdited = (depth) => run(depth).includes('forFile');

    it('is left as it is when it is too deep', () => {
      expect(run(tooDeep)).toBe(run(tooDeep, null));
    });

    // The deepest file that is edited takes the most stack. Any overflow on the way to it throws.
    it('is edited up to that depth', () => {
      let [edited, left] = [0, tooDeep];
      while (left - edited > tooDeep / 50) {
        const middle = (edited + left) >> 1;
        if (isEdited(middle)) edited = middle;
        else left = middle;
      }
      expect(edited).toBeGreaterThan(500);
    });
  });
});
