/** A finding, with the ways to see its rows and to run them again. */
import type { PlacedFinding } from '../findings/index.js';
import { findingParts } from '../findings/wording.js';
import { printable } from '../format/labels.js';
import type { Context } from './context.js';
import { copyButton } from './copy.js';
import { div, element, span } from './dom.js';

/** `table` is the id of the finding's section, unless it holds across tables. */
export function renderFinding(finding: PlacedFinding, { model, goTo }: Context, table?: number): HTMLElement {
  const [before, condition, evidence] = findingParts(finding);
  const { conditions, strength } = finding;
  const place = div('commands');
  const copies = model.reruns.ofFinding(finding).map((command, _, all) => {
    const label = all.length > 1 && command.package ? ` for ${printable(command.package)}` : '';
    return copyButton(`Copy command${label}`, () => command, place);
  });
  const onclick = (): void => goTo({ conditions, table });
  return div(
    `finding ${strength}`,
    span('text', before, element('strong', {}, condition), ': ', span('evidence', printable(evidence))),
    span('actions', element('button', { className: 'action', onclick }, 'Show these rows'), ...copies),
    place,
  );
}
