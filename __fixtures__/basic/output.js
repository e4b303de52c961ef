import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
describe("login", () => {
  beforeEach(_eachHooks.hook((platform, version) => start(platform, version), "beforeEach", "2:3 (platform, version)"));
  afterEach(_eachHooks.hook(platform => saveLogs(platform), "afterEach", "3:3 (platform)"));
  _eachHooks.table(it.each(_eachHooks.each([["ios", "17", "ann"], ["android", "14", "bo"]]))("logs in on %s", (platform, version, user) => {}), "5:3 (platform, version, user)", "logs in on %s");
});
