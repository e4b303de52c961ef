/** Writes the package's types: for each entry point, what it exports and nothing else. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

/** `entries` maps a name under dist/types/ to its source file, without the extension. */
export async function buildTypes(entries: Record<string, string>): Promise<void> {
  const declarations = mkdtempSync(join(tmpdir(), 'each-hooks-types-'));
  try {
    // Without their internal methods, the reporters' types need no runner installed.
    const args = ['-p', 'tsconfig.build.json', '--stripInternal', '--outDir', declarations];
    // The native compiler writes the same declarations in a quarter of the time.
    execFileSync(process.execPath, ['node_modules/typescript-7/bin/tsc', ...args], { stdio: 'inherit' });
    for (const [name, source] of Object.entries(entries)) {
      const bundle = await rollup({
        input: join(declarations, `${source}.d.ts`),
        external: (id) => !id.startsWith('.') && !isAbsolute(id),
        plugins: [dts()],
      });
      await bundle.write({ file: `dist/types/${name}.d.ts` });
    }
  } finally {
    rmSync(declarations, { recursive: true });
  }
}
