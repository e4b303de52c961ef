/** Finds a Rust toolchain that can build for WebAssembly. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';

export const TARGET = 'wasm32-wasip1';

export interface Toolchain {
  name: string;
  env: NodeJS.ProcessEnv;
  cargoArguments: string[];
  rustFlags: string[];
  sysroot: string;
}

const DEBIAN_PACKAGES = 'rustc-web cargo-web rust-web-src wasi-libc lld-22';
const DEBIAN_LINKER = '/usr/bin/wasm-ld-22';
const DEBIAN_LIBC = '/usr/lib/wasm32-wasi';

function askRustc(env: NodeJS.ProcessEnv, ...question: string[]): string {
  const { status, stdout } = spawnSync('rustc', question, { env, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : '';
}

/** The `rustc` on the path, if it has a standard library for the target, as after `rustup target add`. */
function withInstalledTarget(): Toolchain | undefined {
  const { env } = process;
  if (!existsSync(askRustc(env, '--print', 'target-libdir', '--target', TARGET))) return undefined;
  const sysroot = askRustc(env, '--print', 'sysroot');
  return { name: askRustc(env, '--version'), env, cargoArguments: [], rustFlags: [], sysroot };
}

/** Debian's Rust has no standard library for the target, but has the source to build one from. */
function fromDebianPackages(): Toolchain | undefined {
  const env = { ...process.env, PATH: `/usr/bin${delimiter}${process.env.PATH}`, RUSTC_BOOTSTRAP: '1' };
  const sysroot = askRustc(env, '--print', 'sysroot');
  if (![`${sysroot}/lib/rustlib/src/rust`, DEBIAN_LINKER, DEBIAN_LIBC].every(existsSync)) return undefined;
  return {
    name: askRustc(env, '--version'),
    env,
    cargoArguments: ['-Zbuild-std=std,panic_abort'],
    rustFlags: [`-Clinker=${DEBIAN_LINKER}`, '-Clink-self-contained=no', `-Lnative=${DEBIAN_LIBC}`],
    sysroot,
  };
}

export function findToolchain(): Toolchain {
  const toolchain = withInstalledTarget() ?? fromDebianPackages();
  if (toolchain) return toolchain;
  throw new Error(
    `found no Rust toolchain for ${TARGET}. Install one in either way:\n` +
      `  rustup target add ${TARGET}\n` +
      `  apt-get install --no-install-recommends ${DEBIAN_PACKAGES}`,
  );
}
