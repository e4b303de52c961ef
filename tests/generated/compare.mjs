// Each of these gives a description of how two things differ, or `undefined`.
const CONTEXT_LINES = 6;

export function differenceOfLists(what, expected, actual) {
  const longer = expected.length > actual.length ? expected : actual;
  const at = longer.findIndex((_, index) => expected[index] !== actual[index]);
  if (at === -1) return undefined;
  const excerpt = (lines) =>
    lines
      .slice(Math.max(at - 2, 0), at + CONTEXT_LINES)
      .map((line) => `\n  ${line}`)
      .join('') || ' nothing';
  return `The ${what} differ at number ${at + 1}.\nExpected:${excerpt(expected)}\nActual:${excerpt(actual)}`;
}

function isInOrder(trace, events) {
  let found = 0;
  for (const event of events) if (event === trace[found]) found++;
  return found === trace.length;
}

/** The events must be exactly those of the traces, with each trace in its order. */
export function differenceOfEvents({ traces, orders }, events) {
  if (traces.length === 1) return differenceOfLists('events', traces[0], events);
  const different = differenceOfLists('sorted events', traces.flat().sort(), events.toSorted());
  const disordered = different
    ? undefined
    : [...traces, ...orders].find((trace) => !isInOrder(trace, events));
  return disordered
    ? `Expected in this order:\n  ${disordered.join('\n  ')}\nActual:\n  ${events.join('\n  ')}`
    : different;
}
