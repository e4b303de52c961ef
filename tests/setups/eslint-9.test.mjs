// The plugin under ESLint 9, and with and without TypeScript installed. tests/eslint covers the rules, under ESLint 10.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { codeBlocksOf, filesIn } from '../support/docs.mjs';
import { execute, writeFiles } from '../support/project.mjs';
import { folderOf, install } from './support/install.mjs';
import { testProject } from './support/project.mjs';

const { folder: withoutTypeScript } = testProject(import.meta, { packages: ['eslint@9'] });
const withTypeScript = folderOf('eslint-9-typescript');
beforeAll(async () => {
  await install('eslint-9-typescript', ['eslint@9', 'typescript-eslint@8', 'typescript@5']);
});

async function lint(root, name, files, args = []) {
  const cwd = join(root, 'projects', name);
  writeFiles(cwd, files);
  const bin = join(root, 'node_modules/eslint/bin/eslint.js');
  const tests = Object.keys(files).filter((file) => file.includes('.test.'));
  const { stdout, output } = await execute(process.execPath, [bin, '-f', 'json', ...args, ...tests], { cwd });
  expect(stdout, output).toMatch(/^\[/);
  const messages = JSON.parse(stdout).flatMap((result) => result.messages.map(({ message }) => message));
  return { messages, read: (file) => readFileSync(join(cwd, file), 'utf8') };
}

it("reports the docs' example without TypeScript installed", async () => {
  const { output } = await execute(process.execPath, ['-e', "require('typescript')"], {
    cwd: withoutTypeScript,
  });
  expect(output).toContain("Cannot find module 'typescript'");
  const { messages } = await lint(withoutTypeScript, 'docs', filesIn('docs/eslint.md'));
  expect(messages).toEqual(['"platfrom" is no row name. Did you mean "platform"?']);
});

it('works from a CommonJS config, with loops and no-unused-vars', async () => {
  const { messages } = await lint(withoutTypeScript, 'loops', {
    'eslint.config.cjs': `module.exports = [
      require('each-hooks/eslint-plugin').configs.recommended,
      { settings: { 'each-hooks': { loops: true } }, rules: { 'no-unused-vars': 'error' } },
    ];`,
    'a.test.js': "beforeEach((os) => start(os)); for (const [os, user] of rows) it('starts', () => {});",
  });
  expect(messages).toEqual(["'user' is assigned a value but never used."]);
});

it("marks a hook and checks its types, with the docs' config for TypeScript", async () => {
  const table = "it.each([['ios', '17']])('starts on %s', (platform, version) => {});";
  const hook = '(platform: string, version: number) => start(platform, version)';
  const files = {
    'eslint.config.mjs': codeBlocksOf('docs/eslint.md').find((code) => code.includes('projectService')),
    'tsconfig.json': '{ "compilerOptions": { "strict": true } }',
    'a.test.ts': `beforeEach(${hook});\n${table}`,
  };
  const { messages, read } = await lint(withTypeScript, 'types', files, ['--fix']);
  expect(read('a.test.ts')).toBe(
    `import { withArgs } from 'each-hooks';\nbeforeEach(withArgs(${hook}));\n${table}`,
  );
  expect(messages).toEqual([
    '"version" is annotated as `number`, but the table on line 3 gives it `string`.',
  ]);
});
