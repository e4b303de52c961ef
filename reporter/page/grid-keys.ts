/** The keyboard in a grid. */

/** Hundreds of tab stops would bury the rows, so the arrow keys move among the cells. */
export function withOneTabStop(body: HTMLElement): HTMLElement {
  const stop = body.querySelector<HTMLElement>('[aria-pressed=true]') ?? body.querySelector('button');
  if (stop) stop.tabIndex = 0;
  return body;
}

const STEPS: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function moveFocus(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const from = event.target as HTMLElement;
  const cell = from.closest('td');
  if (!step || !cell) return;
  event.preventDefault();
  const { rows } = cell.closest('table')!;
  let [y, x] = [cell.closest('tr')!.rowIndex, cell.cellIndex];
  for (let next; (next = rows[(y += step[0])]?.cells[(x += step[1])]);) {
    const button = next.querySelector('button');
    if (!button) continue;
    [from.tabIndex, button.tabIndex] = [-1, 0];
    return button.focus();
  }
}
