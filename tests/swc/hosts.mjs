import { createRequire } from 'node:module';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const require = createRequire(import.meta.url);
export const root = join(import.meta.dirname, '../..');
export const cacheRoot = join(root, '.tmp/swc-cache');

/** Each line of @swc/core, with the build that it loads. */
export const hosts = [
  { version: '1.16', core: '@swc/core', crate: 'swc-plugin' },
  { version: '1.15', core: 'swc-core-1.15', crate: 'swc-plugin-1.15' },
].map((host) => ({ ...host, wasm: join(root, host.crate, 'each_hooks.wasm') }));

export const setups = hosts.flatMap((host) =>
  [false, true].map((runPluginFirst) => ({ host, runPluginFirst })),
);

/** Runs the built Wasm in real @swc/core. `options: null` leaves the plugin out. */
export function runSwc(host, { code, filename, options = {}, isScript = false }, settings = {}) {
  const { runPluginFirst = false, target = 'esnext', transform, ...extra } = settings;
  const jsx = !/\.[cm]?ts$/.test(filename);
  return require(host.core).transformSync(code, {
    swcrc: false,
    filename,
    isModule: !isScript,
    jsc: {
      target,
      parser: /\.[cm]?tsx?$/.test(filename)
        ? { syntax: 'typescript', tsx: jsx, decorators: true }
        : { syntax: 'ecmascript', jsx, decorators: true },
      transform: { react: { runtime: 'preserve' }, ...transform },
      experimental: { cacheRoot, runPluginFirst, plugins: options ? [[host.wasm, options]] : [] },
    },
    ...extra,
  });
}

/** The text of an SWC diagnostic, and the position that its code frame marks. */
export function readDiagnostic({ message }) {
  const plain = stripVTControlCharacters(message);
  const text = /each-hooks: .*(?:\n +\| .*)*/.exec(plain)?.[0].replace(/\n +\| /g, ' ') ?? plain;
  const frame = /^ *(\d+) \| .*\n *: ( *)\^/m.exec(plain);
  return { text, position: frame && `${frame[1]}:${frame[2].length + 1}` };
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('expected an error, but nothing was thrown');
}
