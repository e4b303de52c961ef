export default { hosts: ['Jest with Babel', 'Vitest with the Vite plugin'], plugin: null };
