// npm run test:case -- <part of a case's path> [words of a host's name, or all]
import { spawnSync } from 'node:child_process';

const [path, ...host] = process.argv.slice(2);
if (!path) {
  console.error('Usage: npm run test:case -- <part of a path under tests/e2e/cases> [host, as in jest-swc]');
  process.exit(2);
}

const part = path.replace(/^.*e2e\/cases\//, '').replace(/(?:\/case)?\.[cm]?[jt]sx?$/, '');
const hostWords = host.join(' ').toLowerCase().match(/\w+/g) ?? [];
const { status } = spawnSync(
  process.execPath,
  [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--project=main',
    '--reporter=verbose',
    'tests/e2e/cases.test.mjs',
  ],
  { stdio: 'inherit', env: { ...process.env, EACH_HOOKS_CASES: JSON.stringify({ part, hostWords }) } },
);
process.exit(status ?? 1);
