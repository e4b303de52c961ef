/** For a compiler that writes no source map. If it has kept the file's shape, edits can be paired by their order. */
import type { Edit, Plan } from '../analysis/model.js';
import { unwrap } from '../analysis/syntax.js';

/** What a compiler leaves of a site or a name: no position, type or `?`. It may turn `os` into `os2`, `os_1` or `_os`. */
const skeletonOf = (text: string): string =>
  text.replace(/^\d+:\d+| as '(?:\\.|[^'\\])*'|\?|\b_+|[_\d]+\b/g, '').replace(/([\w$]+): \1\b/g, '$1');

function shapeOf(edit: Edit): string {
  const [first] = edit.type === 'wrap' ? edit.extra : edit.type === 'loop' ? [edit.site] : [];
  const texts = 'names' in edit ? edit.names : typeof first === 'string' ? [first] : [];
  // An import becomes a member, so only statements and functions keep their kind.
  const kind = edit.type === 'wrap' ? edit.helper : unwrap(edit.node).type;
  return [edit.type, kind, ...texts.map(skeletonOf)].join();
}

function withRecordOf(written: Edit, edit: Edit): Edit {
  if ('site' in edit) return { ...edit, site: (written as typeof edit).site };
  if ('names' in edit) {
    const names = (written as typeof edit).names.map((name, at) => `["${name}"]: ${edit.names[at]}`);
    return { ...edit, names };
  }
  if (edit.type !== 'wrap') return edit;
  const extra = (written as typeof edit).extra.map((item, at) =>
    typeof item === 'string' ? item : edit.extra[at]!,
  );
  return { ...edit, extra };
}

/** The plan for the compiled text, with the names, types and positions that the user wrote, if the two plans agree. */
export function withWrittenNames(compiled: Plan, written: Plan | undefined): Plan | undefined {
  if (written?.edits.map(shapeOf).join('\n') !== compiled.edits.map(shapeOf).join('\n')) return undefined;
  const edits = compiled.edits.map((edit, at) => withRecordOf(written.edits[at]!, edit));
  return { ...compiled, edits, asks: written.asks };
}
