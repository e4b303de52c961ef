module.exports = { plugins: ['each-hooks/babel-plugin'] };
