import { runBabel } from '../support/fixtures.mjs';

/** Keeps the types, so that SWC strips them from both plugins' outputs and only the plugins can differ. */
export function runBabelAlone(source) {
  const plugins = ['decorators'];
  if (/\.[cm]?tsx?$/.test(source.filename)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(source.filename)) plugins.push('jsx');
  // Only recovery lets a decorator stand on a parameter, as TypeScript's older ones do.
  const parserOpts = { plugins, errorRecovery: true };
  return runBabel(source, { envName: 'test', presets: [], compact: false, parserOpts });
}
