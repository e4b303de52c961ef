export default { runner: 'vitest' };
