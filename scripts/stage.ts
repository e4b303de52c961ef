/** Copies the built package into a node_modules folder. A link would not do: runners treat linked code as source. */
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const root = process.cwd();

export function stage(folder: string): void {
  const target = join(folder, 'node_modules/each-hooks');
  const { files } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { files: string[] };
  rmSync(target, { recursive: true, force: true });
  for (const file of ['package.json', ...files].filter((name) => existsSync(join(root, name)))) {
    cpSync(join(root, file), join(target, file), { recursive: true });
  }
}
