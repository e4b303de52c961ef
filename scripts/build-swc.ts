/**
 * Builds each_hooks.wasm in the crate folders given as arguments, or in both. `--list-stale` builds nothing, and
 * prints the folders whose Wasm was built from other sources.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { digestSource, readStamp, stamp } from './swc/stamp.js';
import { findToolchain, TARGET, type Toolchain } from './swc/toolchain.js';

/** One source, built against two versions of SWC's crates: no single binary loads in both lines of hosts. */
const CRATES = ['swc-plugin', 'swc-plugin-1.15'];

/** Over four times the budget in swc-plugin/src/depth.rs. Memory costs nothing until it is touched. */
const STACK_BYTES = 4 << 20;

interface CargoMetadata {
  target_directory: string;
  packages: { source: string | null; manifest_path: string }[];
}

/** Cargo runs in the crate's folder because that is where it looks for .cargo/config.toml. */
function cargo(crate: string, env: NodeJS.ProcessEnv, args: string[]): string {
  return execFileSync('cargo', ['--locked', ...args], {
    cwd: crate,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

/** Panic messages name source files. These flags keep this machine's folders out of them. */
function pathRemappings({ packages }: CargoMetadata, { sysroot }: Toolchain): string[] {
  const downloads = packages.filter(({ source }) => source !== null);
  const registries = new Set(downloads.map(({ manifest_path }) => dirname(dirname(manifest_path))));
  // Of the prefixes that match a path, the last one counts.
  return [
    `${realpathSync(sysroot)}=rust`,
    `${process.cwd()}=each-hooks`,
    ...[...registries].map((folder) => `${folder}=crates`),
  ].map((mapping) => `--remap-path-prefix=${mapping}`);
}

function buildSettings(metadata: CargoMetadata, toolchain: Toolchain): string[] {
  const rustFlags = [...toolchain.rustFlags, ...pathRemappings(metadata, toolchain)];
  return [
    '--release',
    `--target=${TARGET}`,
    // Unlike RUSTFLAGS, this adds to the flags of .cargo/config.toml.
    `--config=build.rustflags=${JSON.stringify(rustFlags)}`,
    ...toolchain.cargoArguments,
  ];
}

function isStale(crate: string): boolean {
  const file = `${crate}/each_hooks.wasm`;
  return !existsSync(file) || readStamp(readFileSync(file)) !== digestSource('.', crate);
}

function build(crate: string, toolchain: Toolchain): void {
  const digest = digestSource('.', crate);
  const metadata: CargoMetadata = JSON.parse(cargo(crate, toolchain.env, ['metadata', '--format-version=1']));
  const settings = buildSettings(metadata, toolchain);
  cargo(crate, toolchain.env, ['rustc', ...settings, '--', `-Clink-arg=-zstack-size=${STACK_BYTES}`]);
  const built = readFileSync(join(metadata.target_directory, TARGET, 'release/each_hooks.wasm'));
  const wasm = stamp(built, digest);
  writeFileSync(`${crate}/each_hooks.wasm`, wasm);
  console.log(`${crate}/each_hooks.wasm: ${wasm.length} bytes, built by ${toolchain.name}`);
}

function main(): void {
  const { values, positionals } = parseArgs({
    options: { 'list-stale': { type: 'boolean', default: false } },
    allowPositionals: true,
  });
  const unknown = positionals.find((crate) => !CRATES.includes(crate));
  if (unknown) throw new Error(`there is no crate "${unknown}". The crates are ${CRATES.join(' and ')}.`);
  const crates = positionals.length > 0 ? positionals : CRATES;
  if (values['list-stale']) return console.log(crates.filter(isStale).join('\n'));
  const toolchain = findToolchain();
  for (const crate of crates) build(crate, toolchain);
}

try {
  main();
} catch (error) {
  console.error(`each-hooks: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
