export default { runner: 'mocha' };
