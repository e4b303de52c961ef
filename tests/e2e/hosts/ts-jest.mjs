import { join } from 'node:path';
import { scratch } from '../../support/project.mjs';
import { tsJestHost } from '../../ts-jest/host.mjs';

// ts-jest looks for a transformer from its own folder, and the staged package is not above that.
const env = { NODE_PATH: join(scratch, 'node_modules') };

export default tsJestHost({ name: 'TypeScript under ts-jest', env });
