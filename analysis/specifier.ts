/** How a transformed file refers to this package. */
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { PACKAGE } from './prelude.js';

/**
 * The package's name, or a path where the file cannot resolve that, as in a sibling workspace package.
 *
 * Jest and Vite take a `folder`, which a `moduleNameMapper` for `hooks/(.*)` does not match. Node's `import`
 * needs a `file`. `dist` is the folder of the built plugins.
 */
export function specifierFor(
  filename: string | undefined,
  target: 'folder' | 'file',
  dist = __dirname,
): string {
  if (!filename || !isAbsolute(filename) || !existsSync(dirname(filename))) return PACKAGE;
  const folder = realpathSync(dirname(filename));
  if (resolvesIn(folder)) return PACKAGE;
  const path = relative(folder, target === 'folder' ? dirname(dist) : join(dist, 'index.js'));
  return (isAbsolute(path) || /^\.\.(?:$|[\\/])/.test(path) ? path : `./${path}`).replaceAll('\\', '/');
}

function resolvesIn(folder: string): boolean {
  try {
    createRequire(join(folder, 'index.js')).resolve(`${PACKAGE}/package.json`);
    return true;
  } catch {
    return false;
  }
}
