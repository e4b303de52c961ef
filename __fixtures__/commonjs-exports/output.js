const _eachHooks = require("each-hooks/runtime").forFile(1);
exports.register = rows => _eachHooks.table(it.each(_eachHooks.each(rows))("a", n => {}), "1:30 (n)", "a");
