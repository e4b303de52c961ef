// Writes a project and runs a real runner in it.
import { spawn } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, extname, join, parse } from 'node:path';

export const repository = join(import.meta.dirname, '../..');
/** Projects here find the staged package, and above it the repository's runners. */
export const scratch = join(repository, '.tmp');
const reporters = join(import.meta.dirname, 'results');

/** These runs are too short to repay V8's optimizer, which takes a tenth of their time. */
const NO_OPTIMIZER = '--no-opt';

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

export function execute(command, args, { cwd, env } = {}) {
  // A nested runner must not take itself for a worker of the one that runs these tests.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:VITEST|NODE_ENV$|FORCE_COLOR$|CI$|GITHUB_ACTIONS$|npm_(?:package|lifecycle))/.test(name),
  );
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env },
  });
  let output = '';
  let stdout = '';
  child.stdout.on('data', (chunk) => ((output += chunk), (stdout += chunk)));
  child.stderr.on('data', (chunk) => (output += chunk));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, output, stdout }));
  });
}

/** `host.root` is a folder whose node_modules holds the runner and the package; by default the repository's. */
export function createProject(host, files, { plugin = {}, config = {}, nodeArgs = [] } = {}) {
  const parent = join(host.root ?? scratch, 'projects');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, `${host.runner}-`));
  const manifest = JSON.stringify({ private: true, type: host.type ?? 'commonjs' });
  writeFiles(folder, { 'package.json': manifest, ...host.files({ plugin, config }), ...files });
  const reporter = readdirSync(reporters).find((name) => parse(name).name === host.runner);
  copyFileSync(join(reporters, reporter), join(folder, `results${extname(reporter)}`));

  const bin = join(host.root ?? repository, 'node_modules', host.bin);
  const start = (args, env) =>
    execute(
      host.node ?? process.execPath,
      [NO_OPTIMIZER, ...(host.nodeArgs ?? []), ...nodeArgs, bin, ...args],
      {
        cwd: folder,
        env: { ...host.env, ...env },
      },
    );

  /**
   * Gives `{ code, output, errors, files }`. Each of `files` has `errors`, its `console` lines, and `tests` with
   * `title`, `status`, `errors`, `location` and `note`.
   */
  async function run({ args = [], env } = {}) {
    const path = join(folder, 'results.json');
    rmSync(path, { force: true });
    const { code, output } = await start([...host.args, ...args], env);
    if (!existsSync(path)) throw new Error(`${host.name} gave no results:\n${output}`);
    return { code, output, ...JSON.parse(readFileSync(path, 'utf8')) };
  }

  return { folder, start, run, read: (name) => readFileSync(join(folder, name), 'utf8') };
}
