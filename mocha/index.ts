/**
 * For Mocha's `require`: transforms test files as Node loads them, and tells the runtime which Mocha is running.
 * It comes after every other loader, so that compilers, type checks and coverage tools get the user's own text.
 */
import type { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { type Options, readOptions } from '../analysis/options.js';
import { optionsOfCommand } from '../reporter/mocha/command-line.js';
import { followLoading, type MochaClass } from '../shared/runners/mocha/internals.js';
import { loadPart, loadPartsWith } from '../shared/util/realm.js';
import { Imports } from './imports.js';
import {
  beforeCompile,
  aroundImport,
  type Compiling,
  followSteps,
  loadedMochas,
  requireUnmocked,
} from './internals.js';
import { KeptMaps } from './kept-maps.js';
import { RUNTIME } from './names.js';
import { isDependency, Transformer } from './source.js';
import { State } from './state.js';

const state = new State();
const transformer = new Transformer(
  state,
  __dirname,
  () => process.sourceMapsEnabled || 'NODE_V8_COVERAGE' in process.env,
);
const keptMaps = new KeptMaps();
const imports = new Imports(state, transformer);
/** Whether Mocha would wait for an `import()` in CommonJS: it does for a set-up file, and with `--delay`. */
let waitsForImports = true;

/**
 * Sets the options for the files that load from now on. Without a call, `loops` and `bareHooks` are on.
 *
 * @example
 * // A file in the "require" of .mocharc.json
 * require('each-hooks/mocha')({ bareHooks: false });
 */
export default function eachHooks(options?: Options): void {
  state.settings = readOptions(options, { loops: true });
}

function onRequire(compiling: Compiling): string {
  const { code, filename } = compiling;
  if (state.phase === 'loading' && !isDependency(filename)) {
    imports.beforeRequire(compiling);
    if (waitsForImports && /\bimport\s*\(/.test(code)) imports.hook();
  }
  keptMaps.noteModule(filename);
  return transformer.transform(code, filename, keptMaps.of);
}

function followPhases(runner: EventEmitter): void {
  const outer = state.phase;
  runner.on('hook', ({ title }: { title: string }) => {
    state.phase = title.startsWith('"before all"') ? 'before' : 'testing';
  });
  runner.on('test', () => (state.phase = 'testing'));
  runner.prependListener('end', () => (state.phase = outer));
}

/** Mocha loads its reporter after the set-up files. If one of those throws, the last run's report would stand. */
function reportFailedStart(code: number): void {
  try {
    if (code === 0 || !optionsOfCommand()) return;
    (
      requireUnmocked(join(__dirname, 'mocha-reporter.js')) as { reportFailedStart(): void }
    ).reportFailedStart();
  } catch {
    // The options are what Mocha could not read, and it has said so.
  }
}

function install(): void {
  process.once('exit', reportFailedStart);
  eachHooks();
  const mochas = loadedMochas();
  for (const { exports } of mochas) followLoading(exports as MochaClass);
  loadPartsWith((name) => requireUnmocked(join(__dirname, `parts/${name}.js`)));
  Object.defineProperty(globalThis, RUNTIME, { value: loadPart('mocha'), configurable: true });

  beforeCompile(onRequire);
  if (!mochas.every((mocha) => aroundImport(mocha, (file, load) => imports.import(file, load))))
    imports.hook();
  for (const mocha of mochas) {
    followSteps(mocha, {
      loading({ delay = false }) {
        imports.endSetUp();
        process.off('exit', reportFailedStart);
        waitsForImports = delay;
      },
      running: followPhases,
    });
  }
}

install();
