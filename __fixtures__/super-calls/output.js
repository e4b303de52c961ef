import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  declared: _declared,
  each: _each,
  eachItem: _eachItem,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "platform");
class Suite extends Base {
  declare(kind) {
    _hook(super.beforeEach(_hookFn(platform => {}, "3:5 (platform)")));
    _hook(super[kind](_hookFn(platform => {}, "4:5 helper (platform)")));
    _table(super["each"](_each(["ios"]))("starts on %s", _callback(platform => {})), "5:5 (platform)", "starts on %s");
    super.forEach(_eachItem(version => _declared(it("updates", () => {}), "6:32", "updates"), "6:5 tests (version)"));
  }
}
