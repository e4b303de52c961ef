/** Makes a runner's error text fit to store: plain, bounded, and with only the user's own stack frames. */
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { shorten } from '../format/labels.js';

const MAX_MESSAGE_LENGTH = 8000;
const MAX_FRAMES_LENGTH = 2000;
const FRAME = /^\s+at /;
const FOREIGN_FRAME = /node_modules|[ (]node:|<anonymous>\)?$|\(index \d+\)$/;

export function tidyError(error: string, root: string): string {
  const lines = stripVTControlCharacters(error)
    .trimEnd()
    .split('\n')
    .filter((line) => !(FRAME.test(line) && FOREIGN_FRAME.test(line)))
    .map((line) => (FRAME.test(line) ? withoutRoot(line, root) : line));
  // Bounded apart, so that a huge message does not push out the place where it was thrown.
  const framesStart = lines.findLastIndex((line) => !FRAME.test(line)) + 1;
  const message = shorten(lines.slice(0, framesStart).join('\n'), MAX_MESSAGE_LENGTH);
  const frames = shorten(lines.slice(framesStart).join('\n'), MAX_FRAMES_LENGTH);
  return `${message}\n${frames}`.trim();
}

function withoutRoot(frame: string, root: string): string {
  const path = root + sep;
  const spellings = [`${pathToFileURL(root).href}/`, path, path.replaceAll(sep, '/')];
  const prefix = spellings.find((each) => frame.includes(` ${each}`) || frame.includes(`(${each}`));
  return prefix ? frame.replace(prefix, '') : frame;
}
