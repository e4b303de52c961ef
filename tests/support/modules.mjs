import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The default exports of a folder's modules as one list, so that adding to the list is adding a file. */
export async function listedIn(folder) {
  const names = readdirSync(folder).filter((name) => name.endsWith('.mjs'));
  const modules = await Promise.all(names.map((name) => import(join(folder, name))));
  return modules.flatMap((module) => module.default);
}
