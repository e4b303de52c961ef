import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
import { withArgs, withArgs as mark } from "each-hooks";
import * as hooks from "each-hooks";
function declared(locale) {}
export const start = withArgs(_eachHooks.marked(platform => {}, "6:22 (platform)"));
export function useLocale() {
  beforeEach(_eachHooks.hook(mark(_eachHooks.marked(declared, "8:14 (locale)")), "beforeEach"));
  afterAll(_eachHooks.hook(hooks.withArgs(_eachHooks.marked(function ({
    db
  }) {}, "9:12 ({ db })")), "afterAll"));
  afterEach(bare => {});
}
it("plain", withArgs(_eachHooks.marked(driver => {}, "12:13 (driver)")));
