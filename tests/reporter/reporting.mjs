// Projects that have the reporter in their config.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject } from '../support/project.mjs';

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
    JSON.stringify(report, (key, value) => (/^(durationMs|startedAt)$/.test(key) ? undefined : value)),
  );
