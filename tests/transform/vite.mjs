import eachHooks from '../../dist/vite-plugin.mjs';

function failOn(warning) {
  throw new Error(warning);
}

/** Runs the Vite plugin on one file, as Vitest would. */
export const runVite = ({ code, filename, options }, warn = failOn) =>
  eachHooks(options).transform.call({ warn }, code, `/project/${filename}`);
