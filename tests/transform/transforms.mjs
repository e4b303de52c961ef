// Each transform as a function from a file to its output. With `options: null`, it compiles without the plugin.
import { runBabel } from '../support/fixtures.mjs';
import { hosts, runSwc } from '../swc/hosts.mjs';
import { compile } from '../ts-jest/compile.mjs';
import { nativeParser, runVite } from './vite.mjs';

const vite = (context) => (file) => (file.options !== null && runVite(file, context)?.code) || file.code;

export const transforms = [
  { name: 'Babel', run: runBabel },
  { name: 'Vite', run: vite() },
  { name: 'Vite with its own parser', run: vite(nativeParser) },
  { name: 'ts-jest', run: compile },
  { name: 'SWC', run: (file) => runSwc(hosts[0], file, { envName: 'test' }).code },
];
