export default { hosts: ['Jest with Babel'], project: () => ({ config: { restoreMocks: true } }) };
