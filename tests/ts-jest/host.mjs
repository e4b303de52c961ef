import { join } from 'node:path';
import { jestHost } from '../support/hosts.mjs';
import { scratch } from '../support/project.mjs';

/** ts-jest looks for a transformer from its own folder, and the staged package is not above that. */
export const STAGED = { env: { NODE_PATH: join(scratch, 'node_modules') } };

const COMPILER_OPTIONS = {
  isolatedModules: true,
  allowJs: true,
  target: 'es2022',
  module: 'commonjs',
  esModuleInterop: true,
};

/** The `astTransformers` that a user writes: a string without options, and an object with them. */
function astTransformers(plugin) {
  const path = 'each-hooks/ts-jest';
  if (!plugin) return {};
  return { before: [Object.keys(plugin).length > 0 ? { path, options: plugin } : path] };
}

/** `tsconfig` adds to the compiler's options, and `tsJest` to ts-jest's. Cases have no types to check. */
export function tsJestHost({
  name,
  transformer = 'ts-jest',
  pattern = '\\.[cm]?[jt]sx?$',
  tsconfig,
  tsJest,
  ...rest
}) {
  const host = jestHost({ name, transform: 'ts-jest', ...rest });
  return {
    ...host,
    files({ plugin, config, diagnostics = false }) {
      const options = { diagnostics, astTransformers: astTransformers(plugin), ...tsJest };
      const transform = { [pattern]: [transformer, options] };
      return {
        ...host.files({ plugin, config: { transform, ...config } }),
        'tsconfig.json': JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, ...tsconfig } }),
      };
    },
  };
}
