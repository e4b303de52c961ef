/** The transformer for ts-jest's `astTransformers.before`. It has the analysis read the text, and edits TypeScript's tree. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type * as ts from 'typescript';
import { isTooDeep } from '../analysis/children.js';
import { mayNeedEdits } from '../analysis/edits.js';
import { type Options, readOptions, type Settings } from '../analysis/options.js';
import { parseOrWarn } from '../analysis/parse.js';
import { errorsIn, planFile } from '../analysis/plan.js';
import { specifierFor } from '../analysis/specifier.js';
import { emitsModule, withPrelude } from './prelude.js';
import { rewrite } from './rewrite.js';

const name = 'each-hooks';

/** The part of ts-jest's compiler that is used here. Its TypeScript is the one that made the tree. */
interface Compiler {
  configSet: {
    compilerModule: typeof ts;
    resolvedTransformers?: { after?: { name?: string }[] };
  };
}

function factory({ configSet }: Compiler, options?: Options): ts.TransformerFactory<ts.SourceFile> {
  const settings = readOptions(options);
  if (configSet.resolvedTransformers?.after?.some((transformer) => transformer.name === name)) {
    throw new Error(
      'each-hooks: each-hooks/ts-jest is in astTransformers.after, where the types are gone. Move it to astTransformers.before.',
    );
  }
  return (context) => (file) => transform(configSet.compilerModule, context, file, settings);
}

function transform(
  typescript: typeof ts,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  settings: Settings,
): ts.SourceFile {
  const { text: code, fileName: filename } = file;
  if (!mayNeedEdits(code, settings)) return file;
  // A file without imports is a script to TypeScript, but Jest may run it as a module.
  const program = parseOrWarn(code, filename, ['module', 'script'], console.warn);
  const isModule = emitsModule(typescript, context.getCompilerOptions(), file);
  const plan =
    program &&
    planFile(program, {
      code,
      filename,
      settings,
      formatOf: ({ format }) => (isModule && format !== 'commonjs' ? 'module' : 'commonjs'),
    });
  if (!plan) return file;
  try {
    const edited = rewrite(typescript, context, file, plan, errorsIn(code, filename));
    return withPrelude(typescript, edited, plan, specifierFor(filename, 'folder'));
  } catch (error) {
    if (isTooDeep(error)) return file;
    throw error;
  }
}

/** ts-jest puts it in its cache key. Unlike the package's version, it also differs between two builds from git. */
const version = createHash('sha256').update(readFileSync(__filename)).digest('hex').slice(0, 16);

const transformer: { name: string; version: string; factory: typeof factory } = { name, version, factory };

export default transformer;
