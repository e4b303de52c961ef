/** Decides which files are transformed, and gives their text. It loads the parser only for a file that is not cached. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { mayNeedEdits } from '../analysis/edits.js';
import { isTestPath } from '../analysis/test-code.js';
import { cached, cacheFolderFor } from './cache.js';
import { requireUnmocked } from './internals.js';
import { RUNTIME } from './names.js';
import type * as rewriter from './rewrite.js';
import { compilersMap, hasMap, withMap } from './source-map.js';
import type { State } from './state.js';

const TEST_WORD =
  /\b(?:x?(?:describe|context|it|specify)|suite|(?<!\.)test|(?:before|after)Each)\s*[.(]|\bwithValues\b|['"](?:mocha|each-hooks)['"]/;
const DECLARES_TESTS = /(?<![.\w])(?:describe|context|it|specify|suite|test)\(/;
const CALLS_RUNTIME = /\b_?forFile\d*\)?\(\d/;
const IMPORTS_PACKAGE = /(?:from|require\()\s*['"]each-hooks['"]/;

export const isScript = (filename: string): boolean => /\.[cm]?[jt]sx?$/.test(filename);
export const isDependency = (filename: string): boolean => filename.includes(`${sep}node_modules${sep}`);

export class Transformer {
  private readonly cwd = process.cwd();
  private readonly cacheFolder = cacheFolderFor(this.cwd);
  private readonly rewriterPath: string;
  private readonly version: unknown[];
  private readonly losses: string[] = [];

  constructor(
    private readonly state: State,
    /** The folder of the built package. */
    private readonly dist: string,
    /** Whether Node will read the source map of a file that loads now. */
    private readonly readsMaps: () => boolean,
  ) {
    this.rewriterPath = join(dist, 'mocha-rewrite.js');
    // Two builds from git have the same version number.
    const { size, mtimeMs } = statSync(this.rewriterPath);
    const { version } = JSON.parse(readFileSync(join(dirname(dist), 'package.json'), 'utf8')) as {
      version: string;
    };
    this.version = [version, dist, size, mtimeMs];
  }

  /** `given` is what the other loaders have made of the file. It comes back as it is if there is nothing to record. */
  transform(given: string, filename: string, keptMap?: (filename: string) => object | undefined): string {
    const { settings } = this.state;
    if (!this.mayBeTestCode(given, filename) || given.includes(RUNTIME)) return given;
    const kept = hasMap(given) ? undefined : keptMap?.(filename);
    const code = kept ? withMap(`${given}\n`, kept) : given;
    const written = writtenText(code, filename);
    if (!mayNeedEdits(written ?? code, settings)) return given;
    // The compiler has the Babel or the SWC plugin.
    if (written !== undefined && CALLS_RUNTIME.test(code)) return given;
    const needsMap = this.readsMaps();
    const unmapped = written === undefined ? unmappedText(given, filename) : undefined;
    const inputs = [this.version, settings, needsMap, this.cwd, code, written, unmapped];
    // Mocha may try `require` on a file that only `import` compiles, and neither text must push out the other.
    const name = written === undefined ? filename : `${filename} compiled`;
    const result = cached(this.cacheFolder, name, inputs, () => {
      const { rewrite } = requireUnmocked(this.rewriterPath) as typeof rewriter;
      return rewrite({ code, written, unmapped, filename, settings, cwd: this.cwd, needsMap });
    });
    if (result.warning) console.warn(result.warning);
    if (result.loss) this.losses.push(result.loss);
    this.state.asks ||= result.asks ?? false;
    if (this.state.asks) for (const loss of this.losses.splice(0)) console.warn(loss);
    return result.code ?? given;
  }

  /** Once tests run, the disk and `require` may be mocked, and hardly any file that loads declares tests. */
  private mayBeTestCode(code: string, filename: string): boolean {
    const { phase } = this.state;
    if (phase === 'testing' || !isScript(filename) || filename.startsWith(this.dist + sep)) return false;
    if (isDependency(filename)) return IMPORTS_PACKAGE.test(code);
    if (phase === 'before') return DECLARES_TESTS.test(code);
    return TEST_WORD.test(code) || isTestPath(filename, this.cwd);
  }
}

/** What the user wrote, if `code` was compiled from it. */
function writtenText(code: string, filename: string): string | undefined {
  const { map } = compilersMap(code, filename) ?? {};
  try {
    // A map may leave the text out, as that of tsx does, and only name the file.
    const written = map && (map.sourcesContent?.[0] ?? readFileSync(filename, 'utf8'));
    return written === code ? undefined : written;
  } catch {
    return undefined;
  }
}

/** The same without a source map. Only for TypeScript, since other loaders change JavaScript in ways that lose no name. */
function unmappedText(code: string, filename: string): string | undefined {
  const text = /\.[cm]?tsx?$/.test(filename) && existsSync(filename) ? readFileSync(filename, 'utf8') : code;
  return text.trim() === code.trim() ? undefined : text;
}
