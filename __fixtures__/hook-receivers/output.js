import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  table: _table
} = _forFile(3, "from next os to");
import router from "./router";
_hook(_receiver(router, "beforeEach").beforeEach(_hookFn((to, from, next) => {}, "3:1 (to, from, next)")));
_hook(_receiver(createRouter()).afterEach(_hookFn(guard, "4:1 unread")));
_hook(_receiver(test)["beforeAll"](_hookFn(({
  os
}) => {}, "5:1 ({ os })")));
class Suite extends Base {
  constructor() {
    super();
    super.beforeEach(os => {});
    this.beforeEach(os => {});
  }
}
_table(it.each(_each(rows))("a", _callback(os => {})), "13:1 (os)", "a");
