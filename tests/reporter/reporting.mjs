// Projects that have the reporter in their config.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { jestHost } from '../support/hosts.mjs';
import { createProject, repository } from '../support/project.mjs';

/** Babel's presets take a third of a short run to load, and a reporter does not depend on them. */
export const quickJest = jestHost({
  name: 'Jest with Babel',
  transform: 'babel',
  presets: [{ plugins: ['@babel/plugin-transform-modules-commonjs'] }],
});

const samples = join(import.meta.dirname, 'project');

/** Files of the sample project, by name; all of them when none is named. */
export function sampleFiles(...names) {
  const chosen = names.length > 0 ? names : readdirSync(samples);
  return Object.fromEntries(chosen.map((name) => [name, readFileSync(join(samples, name), 'utf8')]));
}

export function reportingProject(host, files, { options = {}, config = {}, plugin } = {}) {
  const reporters = [[`each-hooks/${host.runner}-reporter`, options], ...(config.reporters ?? [])];
  const globals = host.runner === 'jest' ? { injectGlobals: true } : { globals: true };
  const project = createProject(host, files, {
    plugin,
    config: { maxWorkers: 2, ...globals, ...config, reporters },
  });
  const report = (folder = 'each-hooks-report') => JSON.parse(project.read(`${folder}/report.json`));
  return { ...project, report };
}

export const withoutTimes = (report) =>
  JSON.parse(
    JSON.stringify(report, (key, value) =>
      /^(durationMs|setupMs|startedAt)$/.test(key) ? undefined : value,
    ),
  );

/** Starts a runner that does not end by itself. */
export function launch(host, cwd, args, { env, detached } = {}) {
  const bin = join(host.root ?? repository, 'node_modules', host.bin);
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST'));
  const options = { cwd, detached, env: { ...Object.fromEntries(inherited), ...host.env, ...env } };
  const child = spawn(host.node ?? process.execPath, [bin, ...args], options);
  const running = { child, output: '', exit: once(child, 'exit') };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (running.output += chunk));
  onTestFinished(async () => {
    child.kill();
    await running.exit;
  });
  return running;
}
