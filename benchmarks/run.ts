/** Prints every figure of docs/performance.md, or those of the groups named as arguments. */
import { stage } from '../scripts/stage.js';
import type { Figure } from './figures.js';
import { measureGrowth } from './growth.js';
import { measureReport } from './report.js';
import { measureColdRun, measureRows } from './runs.js';
import { measureTransforms } from './transforms.js';

const GROUPS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  jest: () => measureRows('Jest'),
  vitest: () => measureRows('Vitest'),
  cold: measureColdRun,
  transforms: measureTransforms,
  growth: measureGrowth,
  report: measureReport,
};

const column = (value: number): string => value.toFixed(2).padStart(5);

async function main(chosen: string[]): Promise<void> {
  const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
  if (unknown)
    throw new Error(`There is no benchmark "${unknown}". There are: ${Object.keys(GROUPS).join(', ')}.`);
  stage('.tmp');
  for (const name of chosen.length > 0 ? chosen : Object.keys(GROUPS)) {
    for (const { work, median, low, high, target } of await GROUPS[name]!()) {
      const verdict = median <= target ? 'met   ' : 'MISSED';
      console.log(
        `${column(median)} (${column(low)} to ${column(high)})  ${verdict} ${column(target)}  ${work}`,
      );
    }
  }
}

void main(process.argv.slice(2));
