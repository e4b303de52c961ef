/** A finding in words, for the page and the terminal alike. */
import { cellLabel, countOf } from '../format/labels.js';
import { conditionSource } from '../selection/command.js';
import { meetsAll, type Condition } from './condition.js';
import { isFailed, type PlacedFinding } from './finding.js';

const MAX_TWINS = 4;
const MAX_LABEL_LENGTH = 60;

export const conditionText = (condition: Condition): string => conditionSource(condition, MAX_LABEL_LENGTH);

export const conditionsText = (conditions: readonly Condition[]): string =>
  conditions.map(conditionText).join(' and ');

/** A label that is cut stands for every value that begins so. It stays whole where there is another. */
function exactText(condition: Condition, { tables }: PlacedFinding): string {
  const { name, label } = condition;
  const start = label.slice(0, MAX_LABEL_LENGTH - 1);
  const isAlike = (other: string | undefined): boolean =>
    other !== label && other?.startsWith(start) === true;
  const isAmbiguous =
    label.length > MAX_LABEL_LENGTH &&
    tables.some(({ rows }) => rows.some((row) => isAlike(cellLabel(row, name))));
  return isAmbiguous ? conditionSource(condition) : conditionText(condition);
}

/** The middle part is a condition that selects the finding's rows. A colon goes before the last. */
export function findingParts(finding: PlacedFinding): [before: string, condition: string, evidence: string] {
  const { conditions, twins, strength, failed, total, othersFailed, othersTotal } = finding;
  const counts = `${failed} of ${total} failed; others: ${othersFailed} of ${othersTotal}`;
  const more = twins.length > MAX_TWINS ? [`${twins.length - MAX_TWINS} more`] : [];
  const remarks = [
    twins.length > 0 &&
      `always with ${[...twins.slice(0, MAX_TWINS).map(conditionText), ...more].join(', ')}`,
    strength === 'hint' && 'a weak hint: with so few rows it may be chance',
    strength === 'fact' && 'it may be chance',
  ];
  return [
    strength !== 'claim' && othersFailed === 0
      ? `${failed === 2 ? 'both' : `all ${failed}`} failures have `
      : '',
    conditions.map((condition) => exactText(condition, finding)).join(' and '),
    `${counts}${remarks.map((remark) => (remark ? ` (${remark})` : '')).join('')}`,
  ];
}

/** As in "across 3 tables, of 5 that have engine". */
export function reachText({ tables, conditions }: PlacedFinding): string {
  const hit = tables.filter(({ rows }) => rows.some((row) => isFailed(row) && meetsAll(row, conditions)));
  const names = [...new Set(conditions.map(({ name }) => name))].join(' and ');
  const spared = hit.length < tables.length ? `, of ${tables.length} that have ${names}` : '';
  return `across ${countOf(hit.length, 'table')}${spared}`;
}
