export default { runner: 'jest' };
