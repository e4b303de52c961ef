import { forFile as _forFile } from "each-hooks";
const {
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked
} = _forFile(3, "*");
import { withArgs, withArgs as mark } from "each-hooks";
import * as hooks from "each-hooks";
function declared(locale) {}
export const start = withArgs(_marked(platform => {}, "6:22 (platform)"));
export function useLocale() {
  _hook(beforeEach(_hookFn(mark(_marked(declared, "8:14 (locale)")))));
  _hook(afterAll(_hookFn(hooks.withArgs(_marked(function ({
    db
  }) {}, "9:12 ({ db })")))));
  afterEach(bare => {});
}
it("plain", withArgs(_marked(driver => {}, "12:13 (driver)")));
