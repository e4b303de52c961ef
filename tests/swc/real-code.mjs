/**
 * Runs every transform over the test files in a folder, and lists the files where one crashes or differs from
 * the Babel plugin. Needs the built package: `node tests/swc/real-code.mjs <folder>`.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import vitePlugin from '../../dist/vite-plugin.mjs';
import { normalize, runBabel, withImportedRuntime } from '../support/fixtures.mjs';
import { hosts, runSwc, setups } from './hosts.mjs';

const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const TEST_PATH = /\.(?:test|spec)\.|(?:^|[\\/])(?:__tests__|tests?)[\\/]/;

function testFilesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && SOURCE_FILE.test(entry.name))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((file) => TEST_PATH.test(file) && !file.includes('node_modules'));
}

/** Keeps the types, so that one compiler strips them from every output and only the plugins can differ. */
function runBabelAlone(source) {
  const isTypeScript = /\.[cm]?tsx?$/.test(source.filename);
  const plugins = [isTypeScript && 'typescript', !/\.[cm]?ts$/.test(source.filename) && 'jsx'].filter(
    Boolean,
  );
  return runBabel(source, { presets: [], compact: false, parserOpts: { plugins } });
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

function compare(source) {
  const printed = (host, code) => normalize(runSwc(host, { ...source, code, options: null }).code);
  const byBabel = runBabelAlone(source);
  const tables = byBabel.match(/\b_table\d*\(/g)?.length ?? 0;
  const expected = new Map(hosts.map((host) => [host, printed(host, byBabel)]));

  const differing = setups
    .filter(
      ({ host, runPluginFirst }) =>
        normalize(runSwc(host, source, { runPluginFirst }).code) !== expected.get(host),
    )
    .map(({ host, runPluginFirst }) => `SWC ${host.version}${runPluginFirst ? ' run first' : ''}`);

  const warn = (message) => {
    throw new Error(message);
  };
  const byVite = vitePlugin().transform.call({ warn }, source.code, source.filename)?.code ?? source.code;
  if (printed(hosts[0], byVite) !== withImportedRuntime(expected.get(hosts[0]))) differing.push('Vite');
  return { tables, fault: differing.length > 0 ? `differs in ${differing.join(', ')}` : undefined };
}

function check(source) {
  try {
    return compare(source);
  } catch (error) {
    return { tables: 0, fault: `crashes: ${error.message.trim().split('\n')[0]}` };
  }
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node tests/swc/real-code.mjs <folder>');
  process.exit(2);
}

const counts = { compared: 0, withTables: 0, tables: 0, faults: 0, unreadableWithoutPlugin: 0 };
for (const filename of testFilesIn(folder)) {
  const source = { filename, code: readFileSync(join(folder, filename), 'utf8') };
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
