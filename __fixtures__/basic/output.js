import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  hook: _hook,
  table: _table
} = _forFile(1);
describe("login", () => {
  beforeEach(_hook((platform, version) => start(platform, version), "beforeEach 2:3 (platform, version)"));
  afterEach(_hook(platform => saveLogs(platform), "afterEach 3:3 (platform)"));
  _table(it.each(_each([["ios", "17", "ann"], ["android", "14", "bo"]]))("logs in on %s", (platform, version, user) => {}), "5:3 (platform, version, user)", "logs in on %s");
});
