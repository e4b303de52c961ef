/** Turns the arguments of `merge` into files. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';

/** About a million rows. A browser cannot open a page much larger, and JavaScript has no string over 512 MB. */
const MAX_MEGABYTES = 200;

/** Expands a pattern that the shell did not, as those of Windows never do. */
export function expand(argument: string): string[] {
  const pattern = argument.replaceAll(sep, '/');
  if (existsSync(argument) || !isDynamicPattern(pattern)) return [argument];
  const paths = globSync(pattern, { expandDirectories: false }).sort();
  if (paths.length === 0)
    throw new Error(`each-hooks: cannot merge ${argument}: no file matches this pattern.`);
  return paths;
}

/** A file that is named twice counts once, at its last place. */
export function distinct(paths: readonly string[]): string[] {
  const byIdentity = new Map<string, string>();
  for (const path of paths) {
    const identity = sizeOf(path) > 0 ? realpathSync(path) : path;
    byIdentity.delete(identity);
    byIdentity.set(identity, path);
  }
  return [...byIdentity.values()];
}

export function assertWithinLimit(paths: readonly string[]): void {
  const megabytes = (path: string): number => sizeOf(path) / 1e6;
  const total = paths.reduce((sum, path) => sum + megabytes(path), 0);
  if (total <= MAX_MEGABYTES) return;
  const largest = paths.reduce((a, b) => (megabytes(b) > megabytes(a) ? b : a));
  throw new Error(
    `each-hooks: cannot merge ${Math.ceil(total)} MB of reports: the limit is ${MAX_MEGABYTES} MB in all. ` +
      `The largest is ${largest}, with ${Math.ceil(megabytes(largest))} MB. Merge them into several smaller reports.`,
  );
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // Reading it will say what is wrong.
    return 0;
  }
}
