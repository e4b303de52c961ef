/** Transforms what `import` loads, once the next loader has given its text. */
import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Transformer } from './source.js';

export function textOf({ source }: LoadFnOutput): string | undefined {
  return typeof source === 'string' ? source : source ? new TextDecoder().decode(source) : undefined;
}

export function transformLoaded(url: string, loaded: LoadFnOutput, transformer: Transformer): LoadFnOutput {
  const isScript = url.startsWith('file:') && /^(?:module|commonjs)/.test(loaded.format ?? '');
  const code = isScript ? textOf(loaded) : undefined;
  const source = code && transformer.transform(code, fileURLToPath(url));
  return source === code ? loaded : { ...loaded, source };
}
