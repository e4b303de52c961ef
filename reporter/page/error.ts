/** An error: its first line, and the rest on demand. */
import { readable, shorten } from '../format/labels.js';
import { div, element, span, textBlock } from './dom.js';

function partsOf(error: string): { firstLine: string; rest: string; preview: string } {
  const [firstLine = '', ...lines] = readable(error).split('\n');
  const rest = lines.join('\n').replace(/^\n+/, '');
  // Jest's first line names only the matcher, so a closed error also shows how it goes on.
  return { firstLine, rest, preview: shorten(rest.split(/^ {4,}at /m)[0] ?? '', 200) };
}

export function renderError(error: string, open: boolean, lead = ''): HTMLElement {
  const { firstLine, rest, preview } = partsOf(error);
  if (rest === '') return div('message', lead + firstLine);
  const summary = element('summary', {}, lead + firstLine, span('preview', ' ', preview));
  return element('details', { className: 'message', open }, summary, textBlock(rest));
}

/** A line or two, for the overview. What was compared says more than the name of Jest's matcher. */
export function gistOf(error = ''): string {
  const { firstLine, preview } = partsOf(error);
  const isMatcher = /^(Error: )?(expect|assert(\.\w+)?)\(/.test(firstLine) && preview.trim() !== '';
  return isMatcher ? preview : `${shorten(firstLine, 300)} ${preview}`.trim();
}
