import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  hook: _hook,
  hookFn: _hookFn,
  table: _table
} = _forFile(3, "platform version");
describe("login", () => {
  _hook(beforeEach(_hookFn((platform, version) => start(platform, version), "2:3 (platform, version)")));
  _hook(afterEach(_hookFn(platform => saveLogs(platform), "3:3 (platform)")));
  _table(it.each(_each([["ios", "17", "ann"], ["android", "14", "bo"]]))("logs in on %s", _callback((platform, version, user) => {})), "5:3 (platform, version, user)", "logs in on %s");
});
