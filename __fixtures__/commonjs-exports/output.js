const {
  callback: _callback,
  each: _each,
  table: _table
} = require("each-hooks").forFile(3);
exports.register = rows => _table(it.each(_each(rows))("a", _callback(n => {})), "1:30 (n)", "a");
