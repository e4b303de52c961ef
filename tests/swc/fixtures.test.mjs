import { describe, expect, it } from 'vitest';
import { fixtures, normalize } from '../support/fixtures.mjs';
import { runBabelAlone } from './babel.mjs';
import { readDiagnostic, runSwc, setups, thrownBy } from './hosts.mjs';

const commonJs = { module: { type: 'commonjs' } };

describe.for(setups)(
  '@swc/core $host.version, runPluginFirst: $runPluginFirst',
  ({ host, runPluginFirst }) => {
    const run = (fixture, extra) => runSwc(host, fixture, { runPluginFirst, ...extra }).code;
    const runWithoutPlugin = (fixture, extra) => run({ ...fixture, options: null }, extra);

    describe.for(fixtures)('$name', (fixture) => {
      if (fixture.error !== undefined) {
        it('is refused as Babel refuses it, with a code frame', () => {
          // An error in the options has no place of its own, so its frame shows the top of the file.
          const [, position = '1:1', text] = /^(?:(\d+:\d+) )?(.*)/.exec(fixture.error);
          expect(readDiagnostic(thrownBy(() => run(fixture)))).toEqual({ text, position });
        });
        return;
      }

      if (fixture.isUnchanged) {
        it('comes out as it went in', () => {
          expect(run(fixture)).toBe(runWithoutPlugin(fixture));
          expect(run(fixture, commonJs)).toBe(runWithoutPlugin(fixture, commonJs));
        });
        return;
      }

      // The expected output goes through SWC too, which renames variables that hide a global.
      it.for(['es6', 'commonjs'])("gives Babel's output, printed as %s", (type) => {
        // The two compilers write a namespace differently, so SWC is given that of both plugins to compile.
        const code = /^namespace /m.test(fixture.code) ? runBabelAlone(fixture) : fixture.output;
        const expected = runWithoutPlugin({ ...fixture, code }, { module: { type } });
        expect(normalize(run(fixture, { module: { type } }))).toBe(normalize(expected));
      });

      it('is not transformed twice', () => {
        for (const code of [run(fixture), run(fixture, commonJs)]) {
          expect(run({ ...fixture, code })).toBe(runWithoutPlugin({ ...fixture, code }));
        }
      });
    });
  },
);
