/** An error: its first line, and the rest on demand. */
import { readable, shorten } from '../format/labels.js';
import { element, span } from './dom.js';

export function renderError(error: string, open: boolean): HTMLElement {
  const [firstLine = '', ...lines] = readable(error).split('\n');
  const rest = lines.join('\n').replace(/^\n+/, '');
  if (rest === '') return element('div', { className: 'message' }, firstLine);
  // Jest's first line names only the matcher, so a closed error also shows how it goes on.
  const preview = span('preview', ' ', shorten(rest.split(/^ {4}at /m)[0] ?? '', 200));
  // A long one scrolls, which the keyboard can make it do only if it takes the focus.
  const body = element('pre', rest.length > 400 || lines.length > 10 ? { tabIndex: 0 } : {}, rest);
  return element('details', { className: 'message', open }, element('summary', {}, firstLine, preview), body);
}
