import fc from 'fast-check';
import { FORMS } from './forms.mjs';

const FORM_PERCENT = 25;

/** The choices that make one suite, drawn through fast-check's `gen`. `forms` fixes the forms that it may have. */
export function createDice(draw, forms) {
  let serial = 0;
  const between = (min, max) => min + draw(fc.nat, max - min);
  const chance = (percent) => between(0, 99) < percent;
  // A few forms in each suite, and each of those often, so that pairs of them meet in one test.
  const allowed = forms ?? Object.keys(FORMS).filter(() => chance(FORM_PERCENT));
  return {
    between,
    chance,
    uses: (form, percent = 100) => allowed.includes(form) && chance(percent),
    pick: (choices) => choices[between(0, choices.length - 1)],
    times: (min, max, make) => Array.from({ length: between(min, max) }, (_, index) => make(index)),
    /** Unique in the suite, so that a value which reaches the wrong hook cannot pass for the right one. */
    label: (prefix) => `${prefix}${++serial}`,
  };
}
