import { describe, expect, it, vi } from 'vitest';
import eachHooks from '../../dist/vite-plugin.mjs';
import { fixtures, normalize, runBabel, withImportedRuntime } from '../support/fixtures.mjs';

const transform = ({ code, filename, options }, warn = vi.fn()) =>
  eachHooks(options).transform.call({ warn }, code, `/project/${filename}`);

describe.for(fixtures)('$name', (fixture) => {
  it('agrees with the Babel plugin', () => {
    if (fixture.error) {
      const [, position, text] = /^(?:(\d+:\d+) )?(.*)/.exec(fixture.error);
      expect(() => transform(fixture)).toThrow(
        position ? `${text} (/project/${fixture.filename}:${position})` : text,
      );
    } else if (fixture.isUnchanged) {
      expect(transform(fixture)).toBeNull();
    } else {
      const stripped = runBabel({
        ...fixture,
        isScript: false,
        code: transform(fixture).code,
        options: null,
      });
      expect(normalize(stripped)).toBe(withImportedRuntime(fixture.output));
    }
  });
});

it('does not parse a file that cannot hold anything to rewrite', () => {
  const warn = vi.fn();
  expect(
    transform({ code: 'for (const a of b) beforeEach( not JavaScript', filename: 'a.js' }, warn),
  ).toBeNull();
  expect(warn).not.toHaveBeenCalled();
});

it('warns about a file that it cannot parse, and leaves the error to Vite', () => {
  const warn = vi.fn();
  expect(transform({ code: 'it.each( not JavaScript', filename: 'a.js' }, warn)).toBeNull();
  expect(warn).toHaveBeenCalledWith(
    expect.stringMatching(/^each-hooks: \/project\/a\.js could not be parsed/),
  );
});

it('leaves dependencies alone unless they use each-hooks', () => {
  const code = 'it.each([1])("a", (n) => {});';
  const filename = 'node_modules/helper/index.js?v=1';
  expect(transform({ code, filename })).toBeNull();
  expect(transform({ code: `import "each-hooks"; ${code}`, filename }).code).toContain('_table(');
});
