/** Makes a runner's error fit to store: plain, bounded, and with only the user's own stack frames. */
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { Json } from '../capture/protocol.js';
import { spellOut } from '../format/labels.js';
import type { ErrorDetails, RawError } from './run.js';

const MAX_MESSAGE_LENGTH = 8000;
const MAX_FRAMES_LENGTH = 2000;
const ESCAPE = '\u001b';
const FRAME = /^ {4,}at .*(:\d+:\d+|<anonymous>|\(native|\(index \d+)\)?$/;
const FOREIGN_FRAME = /node_modules|[ (]node:|(<anonymous>|\(native|\(index \d+)\)?$/;

/** Redacts a text and cuts it to a length. */
export type Clean = (text: string, length: number) => string;

/** `values` are those of the error's row. */
export function tidyError(raw: RawError, root: string, clean: Clean, values: readonly Json[] = []): string {
  const error = typeof raw === 'string' ? { text: raw } : raw;
  const messageLines = new Set(withoutColor(error.message ?? '', values).split('\n'));
  const isFrame = (line: string): boolean => FRAME.test(line) && !messageLines.has(line);
  const lines = withoutColor(error.text, values)
    .trimEnd()
    .split('\n')
    .filter((line) => !(isFrame(line) && FOREIGN_FRAME.test(line)))
    .map((line) => (isFrame(line) ? withoutRoot(line, root) : line));
  // Bounded apart, so that a huge message does not push out the place where it was thrown.
  const framesStart = lines.findLastIndex((line) => !isFrame(line)) + 1;
  const message = [...lines.slice(0, framesStart), ...exactValues(error)].join('\n');
  const frames = lines.slice(framesStart).join('\n');
  return `${clean(message, MAX_MESSAGE_LENGTH)}\n${clean(frames, MAX_FRAMES_LENGTH)}`.trim();
}

/** Colour codes go, except those that are the row's own data. */
function withoutColor(text: string, values: readonly Json[]): string {
  if (!text.includes(ESCAPE)) return text;
  for (const value of values.flatMap(textsIn)) {
    if (value.includes(ESCAPE)) text = text.replaceAll(value, () => value.replaceAll(ESCAPE, spellOut));
  }
  return stripVTControlCharacters(text);
}

function textsIn(value: Json): string[] {
  if (typeof value === 'object') return Object.values(value ?? {}).flatMap(textsIn);
  return typeof value === 'string' ? [value] : [];
}

/** In a diff there is no telling the runner's colour codes from those of the compared values. */
function exactValues({ expected, actual }: ErrorDetails): string[] {
  try {
    const [wanted, got] = [JSON.stringify(expected), JSON.stringify(actual)];
    const hasCodes = `${wanted}${got}`.includes(spellOut(ESCAPE));
    return hasCodes ? ['', `Expected, exactly: ${wanted}`, `Received, exactly: ${got}`] : [];
  } catch {
    // Not every value has a JSON form.
    return [];
  }
}

function withoutRoot(frame: string, root: string): string {
  const path = root + sep;
  const spellings = [`${pathToFileURL(root).href}/`, path, path.replaceAll(sep, '/')];
  const prefix = spellings.find((each) => frame.includes(` ${each}`) || frame.includes(`(${each}`));
  return prefix ? frame.replace(prefix, '') : frame;
}
