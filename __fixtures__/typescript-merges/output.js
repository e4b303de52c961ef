import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "platform");
function check(platform) {}
(function (_check) {
  const timeout = _check.timeout = 100;
})(check || (check = {}));
const start = platform => {};
_hook(beforeEach(_hookFn(start, "8:1 (platform as 'string')")));
_table(it.each(_each(["ios"]))("declared %s", _callback(check)), "9:1 (platform)", "declared %s");
