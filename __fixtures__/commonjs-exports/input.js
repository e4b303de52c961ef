exports.register = (rows) => it.each(rows)('a', (n) => {});
