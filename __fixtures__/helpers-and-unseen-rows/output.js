import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  declared: _declared,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  table: _table
} = _forFile(3, "locale os");
import { rows } from "./rows";
_hook(_receiver(suite, "prepare").prepare(_hookFn(os => {}, "4:1 helper (os)")));
describe("a block", () => _hook(_receiver(kit, "each").each(_hookFn(({
  locale
}) => {}, "5:27 helper ({ locale })"))));
_hook(_receiver(setUpSuite)(_hookFn(function unmentioned(os) {}, "6:1 helper (os)")));
prepare(() => {});
bus.once(function first(os) {
  bus.off(first);
});
forEachBrowser(browser => _declared(it(browser, () => {}), "12:29 computed", "browser"));
_table(it.each(_each(rows))("$os", _callback(() => {})), "14:1 ()", "$os");
