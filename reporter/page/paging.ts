import { element } from './dom.js';

export const FIRST_PAGE = 25;
const LATER_PAGE = 500;

/**
 * Puts the first items in the container and returns the button that adds more.
 * Laying out 10,000 rows at once would take seconds.
 */
export function appendInPages<T>(
  container: HTMLElement,
  items: readonly T[],
  noun: string,
  render: (item: T, position: number) => HTMLElement,
  firstPage = FIRST_PAGE,
): HTMLElement {
  let shown = 0;
  const button = element('button', { className: 'more' });

  function show(count: number): HTMLElement | undefined {
    const nodes = items.slice(shown, shown + count).map((item, offset) => render(item, shown + offset));
    container.append(...nodes);
    shown += nodes.length;
    button.hidden = shown === items.length;
    button.textContent = `Show more ${noun} (${items.length - shown} left)`;
    return nodes[0];
  }

  button.onclick = () => {
    // The button moves far down or goes away, so the keyboard carries on from the first new item.
    const first = show(LATER_PAGE);
    first?.setAttribute('tabindex', '-1');
    first?.focus();
  };
  show(firstPage);
  return button;
}
