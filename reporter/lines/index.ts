/** Finds where the rows of a table are written. Built as a file of its own, because only a failing run needs a parser. */
import type * as t from '@babel/types';
import { contentsOf, type Contents, type Place } from '../../analysis/calls.js';
import { loopCallOf } from '../../analysis/loops.js';
import { Meanings } from '../../analysis/meaning.js';
import { parse } from '../../analysis/parse.js';
import { positionsIn } from '../../analysis/position.js';
import { Lists } from './lists.js';

/** Gives, for the `line:column` of a table or a loop, the lines of its first rows: all that can be known for certain. */
export function rowLinesIn(code: string, filename: string): (position: string) => number[] {
  const contents = contentsOf(parse(code, filename));
  const sources = sourcesIn(contents);
  const lists = new Lists(contents, new Set(sources.map(({ rows }) => rows)));
  const positionOf = positionsIn(code);

  return (position) => {
    const found = sources.find(({ place }) => positionOf(place.node) === position);
    if (!found?.rows) return [];
    if (found.rows.type === 'TemplateLiteral') return linesOfTemplate(found.rows);
    const { scope } = found.scopeOf;
    const nodes = found.isKeys
      ? lists.propertiesOf(found.rows, scope)
      : lists.itemsOf(found.rows, scope).nodes;
    return nodes.map((node) => node.loc!.start.line);
  };
}

interface Source {
  place: Place;
  rows: t.Node | undefined;
  /** The place in whose scope `rows` is written. */
  scopeOf: Place;
  isKeys?: boolean;
}

function sourcesIn({ calls, loops }: Contents): Source[] {
  const meanings = new Meanings();
  const placeOf = new Map<t.Node, Place>(calls.map((place) => [place.node, place]));
  const ofCalls = calls.flatMap((place): Source | [] => {
    const { origins } = meanings.ofCallee(place);
    if (!origins) {
      const loop = loopCallOf(place, meanings);
      // Lodash has methods that run from the right, and over objects.
      return loop ? { place, rows: loop.isArrayMethod ? loop.rows : undefined, scopeOf: place } : [];
    }
    const [{ call, rows }, ...others] = origins as [(typeof origins)[number]];
    const written = call.type === 'TaggedTemplateExpression' ? call.quasi : rows;
    return { place, rows: others.length > 0 ? undefined : written, scopeOf: placeOf.get(call) ?? place };
  });
  const ofLoops = loops.map((place) => {
    const { node } = place;
    const rows = node.type === 'ForStatement' ? undefined : node.right;
    return { place, rows, scopeOf: place.parent!, isKeys: node.type === 'ForInStatement' };
  });
  return [...ofCalls, ...ofLoops];
}

/** The heading says how many values make a row. */
function linesOfTemplate({ quasis, expressions }: t.TemplateLiteral): number[] {
  const width = quasis[0]!.value.raw.split('|').length;
  return expressions.flatMap((_, at) => (at % width === 0 ? quasis[at]!.loc!.end.line : []));
}
