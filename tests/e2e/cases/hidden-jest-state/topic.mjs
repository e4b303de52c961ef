export default { hosts: ['Jest with Babel'], project: () => ({ config: { setupFiles: ['./hide.js'] } }) };
