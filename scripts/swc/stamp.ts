/** Ties a built Wasm file to the source that it came from, so that a stale one is noticed without Rust. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SECTION_NAME = 'each-hooks.source';
const CUSTOM_SECTION_ID = 0;
const SOURCE_FOLDER = 'swc-plugin/src';

/** A digest of all that goes into the Wasm of `crate`, which is a folder in the checkout `root`. */
export function digestSource(root: string, crate: string): string {
  const modules = readdirSync(join(root, SOURCE_FOLDER), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.rs'))
    .map((name) => `${SOURCE_FOLDER}/${name.replaceAll('\\', '/')}`);
  const manifests = ['Cargo.toml', 'Cargo.lock', '.cargo/config.toml'].map((name) => `${crate}/${name}`);
  const hash = createHash('sha256');
  for (const file of [...modules, ...manifests].sort()) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/** Appends the digest as a custom section, which hosts ignore. */
export function stamp(wasm: Uint8Array, digest: string): Uint8Array {
  // Both lengths are below 128, where Wasm's variable-length integers are single bytes.
  const content = Buffer.concat([Buffer.of(SECTION_NAME.length), Buffer.from(SECTION_NAME + digest)]);
  return Buffer.concat([wasm, Buffer.of(CUSTOM_SECTION_ID, content.length), content]);
}

export function readStamp(wasm: BufferSource): string | undefined {
  const [section] = WebAssembly.Module.customSections(new WebAssembly.Module(wasm), SECTION_NAME);
  return section && Buffer.from(section).toString();
}
