// Each of these gives a description of how two things differ, or `undefined`.
const EXCERPT_LINES = 8;

const excerpt = (lines, from = 0) =>
  lines
    .slice(from, from + EXCERPT_LINES)
    .map((line) => `\n  ${line}`)
    .join('') || ' nothing';

export function differenceOfLists(what, expected, actual) {
  const longer = expected.length > actual.length ? expected : actual;
  const at = longer.findIndex((_, index) => expected[index] !== actual[index]);
  if (at === -1) return undefined;
  const from = Math.max(at - 2, 0);
  return `The ${what} differ at number ${at + 1}.\nExpected:${excerpt(expected, from)}\nActual:${excerpt(actual, from)}`;
}

function isInOrder(trace, events) {
  let found = 0;
  for (const event of events) if (event === trace[found]) found++;
  return found === trace.length;
}

/** Values that stop at the same moment may do so in any order. The probe tells if one outlives its base. */
function withStopsSorted(events) {
  const sorted = [];
  const stops = [];
  for (const event of events) {
    if (event.startsWith('stops ')) stops.push(event);
    else sorted.push(...stops.splice(0).sort(), event);
  }
  return [...sorted, ...stops.sort()];
}

/** What is left of `events` when each of `others` takes away one that is equal. */
function beyond(events, others) {
  const counts = new Map();
  for (const event of others) counts.set(event, (counts.get(event) ?? 0) + 1);
  return events.filter((event) => counts.set(event, (counts.get(event) ?? 0) - 1).get(event) < 0);
}

/** The events must be those of the traces, with each trace in its order, and otherwise only optional ones. */
export function differenceOfEvents({ traces, orders, isOptional = () => false }, events) {
  const expected = traces.flat();
  if (traces.length === 1 && !events.some(isOptional))
    return differenceOfLists('events', withStopsSorted(expected), withStopsSorted(events));
  const [missing, extra] = [beyond(expected, events), beyond(events, expected)];
  if (missing.length > 0 || !extra.every(isOptional))
    return `The events differ.\nMissing:${excerpt(missing)}\nNot expected:${excerpt(extra)}`;
  const disordered = [...traces, ...orders].map(withStopsSorted).find((trace) => {
    const own = new Set(trace);
    return !isInOrder(trace, withStopsSorted(events.filter((event) => own.has(event))));
  });
  return (
    disordered && `Expected in this order:\n  ${disordered.join('\n  ')}\nActual:\n  ${events.join('\n  ')}`
  );
}

/** Whatever else is left open, each build of a shared value has one teardown, which comes after it. */
export function differenceOfLifetimes(events) {
  const open = [];
  for (const [, verb, label] of events.join('\n').matchAll(/^(starts|stops) (.*)/gm)) {
    if (verb === 'starts') open.push(label);
    else if (open.includes(label)) open.splice(open.indexOf(label), 1);
    else return `A teardown has no build of its own: ${label}`;
  }
  if (open.length > 0) return `Never torn down: ${open.join(', ')}`;
  const stale = events.find((event) => event.includes(', torn down'));
  return stale && `A value was used after its teardown: ${stale}`;
}

/** Each warning is the `ids` of the nodes that it names, and its `text`. */
export function differenceOfWarnings({ required, allowed }, warnings) {
  const stray = warnings.find(({ ids }) => !ids.some((id) => allowed.includes(id)));
  if (stray) return `A warning has no reason: ${stray.text}`;
  const about = (id) => warnings.filter(({ ids }) => ids.at(-1) === id);
  const unsaid = required.find((id) => about(id).length === 0);
  if (unsaid) return `No warning names ${unsaid}.`;
  const texts = warnings.map(({ text }) => text);
  const repeated = texts.find((text, index) => texts.indexOf(text) !== index);
  return repeated && `A warning is repeated: ${repeated}`;
}
