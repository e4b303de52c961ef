import { forFile as _forFile } from "each-hooks/runtime";
const {
  hook: _hook,
  marked: _marked
} = _forFile(1);
import { withArgs, withArgs as mark } from "each-hooks";
import * as hooks from "each-hooks";
function declared(locale) {}
export const start = withArgs(_marked(platform => {}, "6:22 (platform)"));
export function useLocale() {
  beforeEach(_hook(mark(_marked(declared, "8:14 (locale)")), "beforeEach"));
  afterAll(_hook(hooks.withArgs(_marked(function ({
    db
  }) {}, "9:12 ({ db })")), "afterAll"));
  afterEach(bare => {});
}
it("plain", withArgs(_marked(driver => {}, "12:13 (driver)")));
