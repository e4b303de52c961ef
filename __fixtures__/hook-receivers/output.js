import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  table: _table
} = _forFile(2, "hooks");
import router from "./router";
_hook(_receiver(router).beforeEach(_hookFn((to, from, next) => {}, "3:1 (to, from, next)")));
_hook(_receiver(createRouter()).afterEach(_hookFn(guard, "4:1 unread")));
_hook(_receiver(test)["beforeAll"](_hookFn(({
  os
}) => {}, "5:1 ({ os })")));
class Suite extends Base {
  constructor() {
    super();
    _hook(super.beforeEach(_hookFn(os => {}, "9:5 (os)")));
    _hook(_receiver(this).beforeEach(_hookFn(os => {}, "10:5 (os)")));
  }
}
_table(it.each(_each(rows))("a", _callback(os => {})), "13:1 (os)", "a");
