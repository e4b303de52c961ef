// Installs the dependencies when they are missing or behind the lock file.
// Plain JavaScript, because it runs before anything that could compile TypeScript is there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (lockFile) =>
  existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const isCurrent = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
);

if (!isCurrent) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
