module.exports = { verbose: true, reporters: ['default', 'each-hooks/jest-reporter'] };
