/** Names the package that a run belongs to, the same in every checkout of it. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';

/**
 * The `name` in the nearest package.json that has one, and the way from there to `root`, as in `@shop/api/e2e`. Without a
 * name, the way from the top of the repository. Without a repository, the folder's own name.
 */
export function packageAt(root: string): string {
  for (let folder = root; ; folder = dirname(folder)) {
    const way = relative(folder, root).replaceAll(sep, '/');
    const name = nameIn(folder);
    if (name) return way ? `${name}/${way}` : name;
    if (existsSync(join(folder, '.git'))) return way || '.';
    if (dirname(folder) === folder) return basename(root);
  }
}

function nameIn(folder: string): string | undefined {
  try {
    const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as { name?: unknown };
    return typeof name === 'string' ? name : undefined;
  } catch {
    return undefined;
  }
}
