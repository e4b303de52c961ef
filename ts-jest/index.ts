/** The transformer for ts-jest's `astTransformers.before`. It has the analysis read the text, and edits TypeScript's tree. */
import type * as t from '@babel/types';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type * as ts from 'typescript';
import { describeFile } from '../analysis/description.js';
import { mayNeedEdits, planEdits } from '../analysis/edits.js';
import { type Options, readOptions, type Settings } from '../analysis/options.js';
import { parse } from '../analysis/parse.js';
import { positionsIn } from '../analysis/position.js';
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
  let program;
  try {
    program = parseEitherWay(code, filename);
  } catch (error) {
    // Not thrown: for a real syntax error, TypeScript's own message follows.
    console.warn(`each-hooks: ${filename} could not be parsed, so its hooks get no rows: ${String(error)}`);
    return file;
  }
  const positionOf = positionsIn(code);
  const errorAt = (node: t.Node, message: string): Error =>
    new SyntaxError(`${message} (${filename}:${positionOf(node)})`);
  const description = describeFile(program, { loops: settings.loops, filename });
  const plan = planEdits(description, { code, bareHooks: settings.bareHooks, positionOf, errorAt });
  if (!plan) return file;

  const isModule =
    emitsModule(typescript, context.getCompilerOptions(), file) && description.format !== 'commonjs';
  const edited = rewrite(typescript, context, file, plan, errorAt);
  return withPrelude(typescript, edited, plan, isModule, specifierFor(filename, 'folder'));
}

/** A file without imports is a script to TypeScript, but Jest may run it as a module. */
function parseEitherWay(code: string, filename: string): t.Program {
  try {
    return parse(code, filename, 'module');
  } catch {
    return parse(code, filename, 'script');
  }
}

/** ts-jest puts it in its cache key. Unlike the package's version, it also differs between two builds from git. */
const version = createHash('sha256').update(readFileSync(__filename)).digest('hex').slice(0, 16);

const transformer: { name: string; version: string; factory: typeof factory } = { name, version, factory };

export default transformer;
