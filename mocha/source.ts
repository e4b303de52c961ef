/** Decides which files are transformed, and gives their text. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { mayNeedEdits } from '../analysis/edits.js';
import type { ModuleFormat } from '../analysis/model.js';
import type { Settings } from '../analysis/options.js';
import { specifierFor } from '../analysis/specifier.js';
import { isTestPath } from '../analysis/test-code.js';
import type * as transformer from '../analysis/transform.js';

export interface Context {
  settings: Settings;
  /** The folder of the built package. */
  dist: string;
  /** A function, because loading the parser takes longer than all else in a run that needs none. */
  transformer(): typeof transformer;
}

const TEST_WORD =
  /\b(?:x?(?:describe|context|it|specify)|suite|test|(?:before|after)Each)\s*[.(]|['"](?:mocha|each-hooks)['"]/;
const IMPORTS_PACKAGE = /(?:from|require\()\s*['"]each-hooks['"]/;

/** In parts, or tools would take it for the map of this file. */
const MAP_COMMENT = ['//#', 'sourceMappingURL='].join(' ');

export const isScript = (filename: string): boolean => /\.[cm]?[jt]sx?$/.test(filename);
export const isDependency = (filename: string): boolean => filename.includes(`${sep}node_modules${sep}`);

/** Gives `code` itself if there is nothing to record. No line moves. */
export function transform(code: string, filename: string, { settings, dist, transformer }: Context): string {
  const mayBeTestCode = isDependency(filename)
    ? IMPORTS_PACKAGE.test(code)
    : TEST_WORD.test(code) || isTestPath(filename, process.cwd());
  if (!mayBeTestCode || filename.startsWith(dist + sep) || !mayNeedEdits(code, settings)) return code;
  const result = transformer().transformText({
    code,
    filename,
    settings,
    format: ({ looksLikeTestCode, format }) =>
      looksLikeTestCode ? (format ?? declaredFormatOf(filename) ?? 'commonjs') : undefined,
    specifier: specifierFor(filename, 'file', dist),
    warn: console.warn,
  });
  if (!result) return code;
  // A map of the file's own still holds for its lines, and one of ours would take its place.
  if (code.includes(`\n${MAP_COMMENT}`)) return result.code;
  return `${result.code}\n${MAP_COMMENT}data:application/json;base64,${Buffer.from(result.map).toString('base64')}`;
}

/** What the extension or the nearest package.json says. */
export function declaredFormatOf(filename: string): ModuleFormat | undefined {
  if (/\.m[jt]s$/.test(filename)) return 'module';
  return /\.c[jt]s$/.test(filename) ? 'commonjs' : packageTypeIn(dirname(filename));
}

const packageTypes = new Map<string, ModuleFormat | undefined>();

function packageTypeIn(folder: string): ModuleFormat | undefined {
  if (packageTypes.has(folder)) return packageTypes.get(folder);
  const manifest = join(folder, 'package.json');
  let type: ModuleFormat | undefined;
  if (existsSync(manifest))
    type = /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8')) ? 'module' : undefined;
  else if (dirname(folder) !== folder) type = packageTypeIn(dirname(folder));
  packageTypes.set(folder, type);
  return type;
}
