/** How a transformed file refers to this package. */
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { PACKAGE } from './prelude.js';

/** Asking the disk again for each file would be a tenth of what a transform costs. */
const resolvingFolders = new Set<string>();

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
  if (!filename || !isAbsolute(filename)) return PACKAGE;
  const written = dirname(filename);
  if (resolvingFolders.has(written) || !existsSync(written)) return PACKAGE;
  const folder = realpathSync(written);
  if (resolvesIn(folder)) {
    resolvingFolders.add(written);
    return PACKAGE;
  }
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
