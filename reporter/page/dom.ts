export type Child = Node | string | false | undefined;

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

export const div = (className: string, ...children: Child[]): HTMLDivElement =>
  element('div', { className }, ...children);

/** A symbol that repeats the words beside it, so a screen reader leaves it out. */
export const mark = (symbol: string): HTMLElement =>
  element('span', { className: 'mark', ariaHidden: 'true' }, symbol);

/** A long text scrolls, which the keyboard can make it do only if it takes the focus. */
export const textBlock = (text: string): HTMLElement =>
  element('pre', text.length > 300 || text.split('\n').length > 8 ? { tabIndex: 0 } : {}, text);
