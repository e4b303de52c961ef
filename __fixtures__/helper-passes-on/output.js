import { forFile as _forFile } from "each-hooks";
const {
  hook: _hook,
  hookFn: _hookFn
} = _forFile(3);
import { reset } from "./state";
export const once = fn => _hook(beforeAll(_hookFn(fn, "3:29 unread")));
export function install({
  after
}, options) {
  _hook(afterEach(_hookFn(after, "5:3 unread")));
  _hook(beforeEach(_hookFn(options.before, "6:3 unread"), 100));
  beforeEach(os => {});
  _hook(afterAll(_hookFn(reset)));
}
