import typescript5 from 'typescript';
import typescript6 from 'typescript-6';
import { describe, expect, it } from 'vitest';
import { fixtures, normalize } from '../support/fixtures.mjs';
import { runVite } from '../transform/vite.mjs';
import { compile } from './compile.mjs';

describe.for([typescript5, typescript6])('TypeScript $version', (typescript) => {
  it.for(fixtures)('$name', (fixture) => {
    const run = (input) => compile(input, { typescript });
    if (fixture.error) {
      const [, position, text] = /^(?:(\d+:\d+) )?(.*)/.exec(fixture.error);
      expect(() => run(fixture)).toThrow(
        position ? `${text} (/project/${fixture.filename}:${position})` : text,
      );
    } else if (fixture.isUnchanged) expect(run(fixture)).toBe(run({ ...fixture, options: null }));
    else if (/^(?:namespace|enum) /m.test(fixture.code)) {
      // Each compiler has its own code for these, so TypeScript compiles what the Vite plugin has edited.
      const edited = { ...fixture, code: runVite(fixture).code, options: null };
      expect(normalize(run(fixture))).toBe(normalize(run(edited)));
    } else expect(normalize(run(fixture))).toBe(fixture.output);
  });
});
