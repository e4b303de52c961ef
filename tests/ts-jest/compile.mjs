import ts from 'typescript';
import transformer from '../../dist/ts-jest.mjs';

const KEEP_SYNTAX = { target: 'esnext', module: 'esnext', jsx: 'preserve', alwaysStrict: false };

/** Compiles one file as ts-jest does with `isolatedModules`. `options: null` leaves the transformer out. */
export function compile({ code, filename = 'a.test.ts', options = {} }, settings = {}) {
  const { typescript = ts, before = [], ...compilerOptions } = settings;
  const ours = options ? [transformer.factory({ configSet: { compilerModule: typescript } }, options)] : [];
  return typescript.transpileModule(code, {
    fileName: `/project/${filename}`,
    compilerOptions: { ...KEEP_SYNTAX, ...compilerOptions },
    transformers: { before: [...before, ...ours] },
  }).outputText;
}
