/** Rewrites one file. This is the part of the loader that needs the parser, and it is built as a file of its own. */
import type * as t from '@babel/types';
import { encodedMappings, presortedDecodedMap, decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import type { EncodedSourceMap, SourceMapSegment } from '@jridgewell/trace-mapping';
import MagicString from 'magic-string';
import { isTooDeep } from '../analysis/children.js';
import { startOf } from '../analysis/hints.js';
import type { Plan } from '../analysis/model.js';
import type { Settings } from '../analysis/options.js';
import { parseOrWarn } from '../analysis/parse.js';
import { planFile } from '../analysis/plan.js';
import { positionsIn } from '../analysis/position.js';
import { preludeFor } from '../analysis/prelude.js';
import { splice } from '../analysis/splice.js';
import { carryOver } from './carry.js';
import { RUNTIME } from './names.js';
import { compilersMap, hasMap, withMap } from './source-map.js';
import { NoTwin, type Parsed, Twins } from './twins.js';
import { withWrittenNames } from './unmapped.js';

export interface Request {
  /** The text that Node is about to run. */
  code: string;
  /** What the user wrote, if a compiler or a coverage tool has made `code` of it. */
  written: string | undefined;
  /** The same, where the compiler has left no source map. */
  unmapped?: string | undefined;
  filename: string;
  settings: Settings;
  cwd: string;
  /** Whether a file that no compiler has mapped gets a map, which is several times its size. */
  needsMap?: boolean;
}

/** Without `code`, the file stays as it is. */
export interface Result {
  code?: string;
  /** Whether the file may have a row hook or an extension. */
  asks?: boolean;
  warning?: string;
  /** Only a run in which some file `asks` is told this. */
  loss?: string;
}

/** Edits are planned on what the user wrote, which has the types, names and positions, and made in what will run. */
export function rewrite(request: Request): Result {
  const { code, written, unmapped, filename, settings, cwd, needsMap } = request;
  const result: Result = {};
  const parse = (text: string): Parsed | undefined => {
    const program = parseOrWarn(
      text,
      filename,
      ['module', 'script'],
      (warning) => (result.warning = warning),
    );
    return program && { program, code: text };
  };
  const compiled = written === undefined ? undefined : compilersMap(code, filename)!;
  const source = parse(written ?? code);
  if (!source && compiled && result.warning) {
    // A syntax that only the compiler knows, such as Flow. What that has made of it is the next best text.
    const second = rewrite({ ...request, written: undefined });
    const loss = `each-hooks: ${filename} could only be parsed once compiled, so its hooks may not get the names that it has.`;
    return second.code ? { ...second, loss } : second;
  }
  // A compiler adds variables of its own, such as `_loop`.
  const output = unmapped === undefined ? compiled?.body : code;
  const takenNames = output?.match(/\b_[\w$]+/g) ?? [];
  const planOf = (parsed: Parsed | undefined): Plan | undefined =>
    parsed &&
    planFile(parsed.program, {
      code: parsed.code,
      filename,
      settings,
      cwd,
      // Either format would do, since the runtime comes from a global.
      formatOf: ({ looksLikeTestCode }) => (looksLikeTestCode ? 'commonjs' : undefined),
      takenNames,
    });
  let plan = planOf(source);
  if (plan && unmapped !== undefined) {
    const named = withWrittenNames(plan, planOf(parse(unmapped)));
    if (named) plan = named;
    else
      result.loss =
        `each-hooks: ${filename} was compiled without a source map, so its hooks may not get the names and types ` +
        'that it has. Turn source maps on, as with "sourceMap": true in tsconfig.json.';
  }
  const target = plan && (compiled ? parse(compiled.body) : source);
  if (!source || !plan || !target) return result;

  const asks = plan.asks !== undefined;
  const text = new MagicString(target.code);
  try {
    if (compiled) plan = carryOver(plan, new Twins(source, target, compiled.map), text);
  } catch (error) {
    if (!(error instanceof NoTwin) && !isTooDeep(error)) throw error;
    if (!(error instanceof NoTwin)) return result;
    const place = `${filename}:${positionsIn(source.code)(error.node)}`;
    const loss =
      `each-hooks: the compiler has changed the code at ${place} beyond recognition, so that file gives no rows. ` +
      'Compile tests for ES2020 or later.';
    return { asks, loss };
  }
  edit(text, target.program, plan);
  if (compiled) return { asks, code: withMap(text.toString(), shifted(compiled.map, text)) };
  // A map of the file's own still holds for its lines, and one of ours would take its place.
  return {
    asks,
    loss: result.loss,
    code:
      hasMap(code) || !needsMap ? text.toString() : withMap(`${text.toString()}\n`, mapOf(text, filename)),
  };
}

function edit(text: MagicString, { body, directives }: t.Program, plan: Plan): void {
  splice(text, plan);
  const directive = directives.at(-1);
  const separator = directive && text.original[directive.end! - 1] !== ';' ? ';' : '';
  const prelude = preludeFor(plan, `${RUNTIME}.forFile`);
  text.prependRight(startOf(body[0]!), `${separator}${prelude} `);
}

/** c8 drops a range whose end is not mapped, and the range of a whole file ends in the map's own comment. */
function mapOf(text: MagicString, source: string): EncodedSourceMap {
  const { mappings } = text.generateDecodedMap({ hires: 'boundary' });
  const lines = text.original.split('\n');
  const end: SourceMapSegment = [0, 0, lines.length - 1, lines.at(-1)!.length];
  return encoded({ version: 3, sources: [source], names: [], mappings: '' }, [...mappings, [end]]);
}

/** The compiler's map, with each of its points moved along its line as the edits have moved the text. */
function shifted(map: EncodedSourceMap, text: MagicString): EncodedSourceMap {
  const moves = text.generateDecodedMap({ hires: true }).mappings;
  const mappings = decodedMappings(new TraceMap(map)).map((segments, line) => {
    const columns: number[] = [];
    for (const [column, , , old] of moves[line] ?? []) columns[old!] ??= column;
    const last = columns.length - 1;
    const moved = (old: number): number => columns[old] ?? (columns[last] ?? last) + old - last;
    return segments.map(([old, ...rest]) => [moved(old), ...rest] as SourceMapSegment);
  });
  return encoded(map, mappings);
}

const encoded = (map: EncodedSourceMap, mappings: SourceMapSegment[][]): EncodedSourceMap => ({
  ...map,
  mappings: encodedMappings(presortedDecodedMap({ ...map, mappings })),
});
