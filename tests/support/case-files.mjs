// Reads the cases under tests/e2e/cases. tests/e2e/README.md describes their format.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import { compileFunction } from 'node:vm';
import { expect } from 'vitest';

const root = join(import.meta.dirname, '../e2e/cases');
const TOPIC_FILE = 'topic.mjs';
const PROJECT_FOLDER = 'project';

const read = (path) => readFileSync(path, 'utf8');

/** The runner gets what stands above `expected`. The rest runs here, with its line numbers kept. */
function split(path) {
  const text = read(path);
  const start = text.search(/^export const expected\b/m);
  if (start < 0) throw new Error(`${path} has no "export const expected".`);
  const code = text.slice(0, start);
  const body = `${text.slice(start + 'export '.length)}\nreturn expected;`;
  const lineOffset = code.split('\n').length - 1;
  return { code, expected: compileFunction(body, ['expect'], { filename: path, lineOffset })(expect) };
}

/** The text of each file in and below a folder, by its path from there. */
export function filesUnder(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(names.map((name) => [name, read(join(folder, name))]));
}

function filesOfFolder(folder) {
  const files = filesUnder(folder);
  const main = Object.keys(files).find((name) => /^case\.\w+$/.test(name));
  if (!main) throw new Error(`${folder} has no case.ts.`);
  delete files[main];
  return { main: join(folder, main), files };
}

function readCase(topic, entry, defaults) {
  const path = join(root, topic, entry.name);
  const { main, files } = entry.isDirectory() ? filesOfFolder(path) : { main: path };
  const id = `${topic}/${parse(entry.name).name}`;
  const { code, expected } = split(main);
  return [expected].flat().map(({ label, ...fields }) => ({
    ...defaults,
    ...fields,
    // Cases import their helpers without an extension, which Node alone cannot resolve.
    needs: [fields.needs ?? defaults.needs ?? [], files ? 'helper files' : []].flat(),
    name: label ? `${id} (${label})` : id,
    extension: extname(main),
    code,
    files,
  }));
}

async function readTopic(topic) {
  const path = join(root, topic, TOPIC_FILE);
  const defaults = existsSync(path) ? (await import(path)).default : {};
  const project = join(root, topic, PROJECT_FOLDER);
  const projectFiles = existsSync(project) ? filesUnder(project) : undefined;
  return readdirSync(join(root, topic), { withFileTypes: true })
    .filter(({ name }) => name !== TOPIC_FILE && name !== PROJECT_FOLDER)
    .flatMap((entry) => readCase(topic, entry, { ...defaults, projectFiles }));
}

export const cases = (await Promise.all(readdirSync(root).map(readTopic))).flat();
