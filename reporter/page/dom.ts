export type Child = Node | string | false | undefined;

export const MARKS = { failed: '✕', passed: '✓', skipped: '–' };

/** Strings become text nodes. Nothing in the page is ever parsed as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

export const span = (className: string, ...children: Child[]): HTMLSpanElement =>
  element('span', { className }, ...children);
