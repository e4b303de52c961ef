/** What the program that runs Babel, and Babel's environment, say about a file. */
import type { ConfigAPI } from '@babel/core';
import type { Description, ModuleFormat } from '../analysis/model.js';

export interface Host {
  isJest: boolean;
  /** Whether no file can be test code. */
  isProductionBuild(): boolean;
  isTestCode(file: Description): boolean;
  formatOf(file: Description, filename: string): ModuleFormat;
}

export function hostOf(api: ConfigAPI): Host {
  const caller = api.caller((caller) => caller?.name);
  const runsModules = api.caller((caller) => caller?.supportsStaticESM);
  const envName = api.env();
  const isJest = caller === 'babel-jest';
  const isProduction = envName === 'production';

  function showsRunner(): boolean {
    const { JEST_WORKER_ID, VITEST, VITEST_WORKER_ID } = process.env;
    // Vitest transforms in its main process. In a worker, it is a test that runs a build.
    return isJest || caller === '@babel/register' || Boolean(JEST_WORKER_ID || (VITEST && !VITEST_WORKER_ID));
  }

  return {
    isJest,
    isProductionBuild: () => isProduction && !showsRunner(),
    isTestCode: ({ looksLikeTestCode, hasInSourceTests }) =>
      isJest || envName === 'test' || (looksLikeTestCode && !(isProduction && hasInSourceTests)),
    // Babel parses CommonJS as a module too, and an `import` would break it unless a preset compiles that.
    formatOf({ format }, filename) {
      if (format === 'module') return format;
      if (/\.c[jt]s$/.test(filename)) return 'commonjs';
      // Jest says how it will run this very file. A bundler only says what it can take.
      if (format && !isJest) return format;
      return (runsModules ?? /\.m[jt]s$/.test(filename)) ? 'module' : 'commonjs';
    },
  };
}
