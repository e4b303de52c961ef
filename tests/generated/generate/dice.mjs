import fc from 'fast-check';

/** The choices that make one suite, drawn through fast-check's `gen`. */
export function createDice(draw) {
  let serial = 0;
  const between = (min, max) => min + draw(fc.nat, max - min);
  return {
    between,
    chance: (percent) => between(0, 99) < percent,
    pick: (choices) => choices[between(0, choices.length - 1)],
    times: (min, max, make) => Array.from({ length: between(min, max) }, (_, index) => make(index)),
    /** Unique in the suite, so that a value which reaches the wrong hook cannot pass for the right one. */
    label: (prefix) => `${prefix}${++serial}`,
  };
}
