/** Runs the projects in examples/ against the built package. */
import { spawnSync } from 'node:child_process';
import { stage } from './stage.js';

stage('examples');
for (const project of ['jest', 'vitest', 'jest-swc', 'browsers']) {
  console.log(`\n=== examples/${project} ===\n`);
  const { status } = spawnSync('npm test --silent', {
    cwd: `examples/${project}`,
    stdio: 'inherit',
    shell: true,
  });
  if (status !== 0) process.exitCode = 1;
}
