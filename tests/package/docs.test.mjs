import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { codeBlocksOf, filesIn, readDoc } from '../support/docs.mjs';
import { jestBabel, runnerHosts } from '../support/hosts.mjs';
import { createProject, repository } from '../support/project.mjs';

const statusesOf = ({ files }) =>
  Object.values(files).flatMap(({ tests }) => tests.map(({ status }) => status));

describe.for(runnerHosts.map((host) => [host.name, host]))('%s', ([, host]) => {
  it('runs the recipes as they stand', async () => {
    const recipes = codeBlocksOf('docs/recipes.md').map((code, index) => [`${index + 1}.test.js`, code]);
    const config = host.runner === 'vitest' ? { globals: true, pool: 'vmForks' } : {};
    const project = createProject(host, Object.fromEntries(recipes), { config });

    const run = await project.run({ env: { TARGET: 'staging' } });
    expect(run.code, run.output).toBe(0);
    expect(Object.keys(run.files)).toHaveLength(8);
    expect(run.files['2.test.js'].tests.map(({ status }) => status)).toEqual([
      'skipped',
      'passed',
      'skipped',
    ]);

    const byIndex = await project.run({ args: ['2.test.js'], env: { TARGET: 'staging', ROW: '0' } });
    expect(statusesOf(byIndex)).toEqual(['skipped', 'skipped', 'skipped']);
  });
});

it('shows a snapshot of the output that holds', async () => {
  const run = await createProject(jestBabel, filesIn('docs/setup.md')).run({ args: ['--ci'] });
  expect(statusesOf(run), run.output).toEqual(['passed']);
});

const pages = [
  'README.md',
  'examples/README.md',
  ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`),
];

it.for(pages.filter((page) => page.endsWith('.md')))('%s has no broken link', (page) => {
  const broken = [...readDoc(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([\w-]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(repository, target))) return true;
      const slugs = () =>
        readDoc(target)
          .match(/^#+ .*/gm)
          .map((line) =>
            line
              .toLowerCase()
              .replace(/^#+ |[^\w -]/g, '')
              .replaceAll(' ', '-'),
          );
      return anchor !== undefined && !slugs().includes(anchor);
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
