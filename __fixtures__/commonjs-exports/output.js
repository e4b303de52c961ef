const {
  each: _each,
  table: _table
} = require("each-hooks/runtime").forFile(1);
exports.register = rows => _table(it.each(_each(rows))("a", n => {}), "1:30 (n)", "a");
