const jsc = {
  parser: { syntax: 'typescript' },
  experimental: { plugins: [['each-hooks/swc-plugin', {}]] },
};

module.exports = { verbose: true, transform: { '\\.[jt]s$': ['@swc/jest', { jsc }] } };
