/**
 * Runs every transform over the test files in a folder, and lists the files where one crashes or differs from
 * the Babel plugin. Needs the built package: `node tests/swc/real-code.mjs [--loops] <folder>`.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import vitePlugin from '../../dist/vite-plugin.mjs';
import { normalize, withImportedRuntime } from '../support/fixtures.mjs';
import { runBabelAlone } from './babel.mjs';
import { hosts, runSwc, setups } from './hosts.mjs';

const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const TEST_PATH = /\.(?:test|spec)\.|(?:^|[\\/])(?:__tests__|tests?)[\\/]/;

function testFilesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && SOURCE_FILE.test(entry.name))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((file) => TEST_PATH.test(file) && !file.includes('node_modules'));
}

function isReadable(source) {
  try {
    const untransformed = { ...source, options: null };
    // Also as Babel prints it, which for a few odd constructs is not valid code.
    for (const code of [source.code, runBabelAlone(untransformed)]) {
      for (const host of hosts) normalize(runSwc(host, { ...untransformed, code }).code);
    }
    return true;
  } catch {
    return false;
  }
}

/** `undefined` if there is none. */
function firstDifference(name, actual, expected) {
  if (actual === expected) return undefined;
  const [got, wanted] = [actual, expected].map((code) => code.split('\n'));
  const at = wanted.findIndex((line, index) => line !== got[index]);
  return `differs in ${name}\n  Babel: ${wanted[at]?.trim()}\n  there: ${got[at]?.trim()}`;
}

function compare(source) {
  const printed = (host, code) => normalize(runSwc(host, { ...source, code, options: null }).code);
  const byBabel = runBabelAlone(source);
  const expected = new Map(hosts.map((host) => [host, printed(host, byBabel)]));

  const faults = setups.map(({ host, runPluginFirst }) =>
    firstDifference(
      `SWC ${host.version}${runPluginFirst ? ' run first' : ''}`,
      normalize(runSwc(host, source, { runPluginFirst, envName: 'test' }).code),
      expected.get(host),
    ),
  );

  const warn = (message) => {
    throw new Error(message);
  };
  const result = vitePlugin(source.options).transform.call({ warn }, source.code, source.filename);
  const byVite = printed(hosts[0], result?.code ?? source.code);
  faults.push(firstDifference('Vite', byVite, withImportedRuntime(expected.get(hosts[0]))));
  const tables = byBabel.match(/\b_(?:table|startLoop|eachItem)\d*\(/g)?.length ?? 0;
  return { tables, fault: faults.find(Boolean) };
}

function check(source) {
  try {
    return compare(source);
  } catch (error) {
    return { tables: 0, fault: `crashes: ${error.message.trim().split('\n')[0]}` };
  }
}

const { values: options, positionals } = parseArgs({
  options: { loops: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const [folder] = positionals;
if (!folder) {
  console.error('Usage: node tests/swc/real-code.mjs [--loops] <folder>');
  process.exit(2);
}

const counts = { compared: 0, withTables: 0, tables: 0, faults: 0, unreadableWithoutPlugin: 0 };
for (const filename of testFilesIn(folder)) {
  const source = { filename, code: readFileSync(join(folder, filename), 'utf8'), options: { ...options } };
  if (!isReadable(source)) {
    counts.unreadableWithoutPlugin++;
    continue;
  }
  const { tables, fault } = check(source);
  counts.compared++;
  counts.tables += tables;
  if (tables > 0) counts.withTables++;
  if (fault) {
    counts.faults++;
    console.error(`${filename} ${fault}`);
  }
  // Native memory is released only between turns of the event loop.
  await new Promise(setImmediate);
}
console.log(counts);
process.exitCode = counts.faults > 0 || counts.compared === 0 ? 1 : 0;
