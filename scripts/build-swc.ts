/** Builds each_hooks.wasm in the crate folders given as arguments, or in both. */
import { execFileSync } from 'node:child_process';
import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digestSource, stamp } from './swc/stamp.js';
import { findToolchain, TARGET, type Toolchain } from './swc/toolchain.js';

/** One source, built against two versions of swc_core: no single binary loads in both lines of hosts. */
const CRATES = ['swc-plugin', 'swc-plugin-1.15'];

interface CargoMetadata {
  target_directory: string;
  packages: { source: string | null; manifest_path: string }[];
}

/** Cargo runs in the crate's folder because that is where it looks for .cargo/config.toml. */
function cargo(crate: string, { env }: Toolchain, args: string[]): string {
  return execFileSync('cargo', [...args, '--locked'], {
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

function build(crate: string, toolchain: Toolchain): void {
  const digest = digestSource('.', crate);
  const metadata: CargoMetadata = JSON.parse(cargo(crate, toolchain, ['metadata', '--format-version=1']));
  const rustFlags = [...toolchain.rustFlags, ...pathRemappings(metadata, toolchain)];
  cargo(crate, toolchain, [
    'build',
    '--release',
    `--target=${TARGET}`,
    // Unlike RUSTFLAGS, this adds to the flags of .cargo/config.toml.
    `--config=build.rustflags=${JSON.stringify(rustFlags)}`,
    ...toolchain.cargoArguments,
  ]);
  const built = readFileSync(join(metadata.target_directory, TARGET, 'release/each_hooks.wasm'));
  const wasm = stamp(built, digest);
  writeFileSync(`${crate}/each_hooks.wasm`, wasm);
  console.log(`${crate}/each_hooks.wasm: ${wasm.length} bytes, built by ${toolchain.name}`);
}

function main(requested: string[]): void {
  const unknown = requested.find((crate) => !CRATES.includes(crate));
  if (unknown) throw new Error(`there is no crate "${unknown}". The crates are ${CRATES.join(' and ')}.`);
  const toolchain = findToolchain();
  for (const crate of requested.length > 0 ? requested : CRATES) build(crate, toolchain);
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error(`each-hooks: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
