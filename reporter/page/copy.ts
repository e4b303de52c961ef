/** The button that copies a rerun command. */
import type { Command } from '../findings/rerun.js';
import { printable } from '../format/labels.js';
import { div, element, span } from './dom.js';

/** The command is also shown in `place`: people want to see what they paste, and a browser may refuse to copy. */
export function copyButton(label: string, commandOf: () => Command, place: HTMLElement): HTMLButtonElement {
  const shown = div('command');

  async function onclick(): Promise<void> {
    const { text, package: name } = commandOf();
    const code = element('code', {}, text);
    const status = element('span', { className: 'note', role: 'status' });
    shown.replaceChildren(name ? span('note', printable(`In ${name}:`)) : '', code, status);
    place.prepend(shown);
    try {
      await navigator.clipboard.writeText(text);
      status.textContent = 'Copied';
    } catch {
      getSelection()?.selectAllChildren(code);
      status.textContent = 'Selected: copy it with the keyboard or the menu';
    }
  }

  return element('button', { className: 'action', onclick }, label);
}
