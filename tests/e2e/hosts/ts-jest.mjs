import { STAGED, tsJestHost } from '../../ts-jest/host.mjs';

export default tsJestHost({ name: 'TypeScript under ts-jest', ...STAGED });
