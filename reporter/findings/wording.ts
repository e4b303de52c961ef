/** A finding in words, for the page and the terminal alike. */
import { shorten } from '../format/labels.js';
import type { Condition } from './condition.js';
import type { Finding } from './index.js';

const MAX_TWINS = 4;

export const conditionText = ({ name, relation, label }: Condition): string =>
  `${name} ${relation} ${shorten(label, 60)}`;

export function conditionsText({ conditions, twins }: Finding): string {
  const more = twins.length > MAX_TWINS ? [`${twins.length - MAX_TWINS} more`] : [];
  const others = [...twins.slice(0, MAX_TWINS).map(conditionText), ...more].join(', ');
  return conditions.map(conditionText).join(' and ') + (others ? ` (always with ${others})` : '');
}

export const evidenceText = ({ failed, total, othersFailed, othersTotal, isHint }: Finding): string =>
  `${failed} of ${total} failed; others: ${othersFailed} of ${othersTotal}` +
  (isHint ? ' (a weak hint: with so few rows it may be chance)' : '');
