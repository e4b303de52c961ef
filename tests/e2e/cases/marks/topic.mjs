export default { plugin: { loops: true } };
