import { forFile as _forFile } from "each-hooks/runtime";
const { for: _for, forTemplate: _forTemplate, hook: _hook, table: _table } = _forFile(1);
import { describe, it, beforeEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@names-for-never-spreads-and-its-context-is-not-a-name/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
beforeEach(_hook((a, testInfo) => log(testInfo.args, testInfo.values), "beforeEach 1:444 (a, testInfo)"));
_table(it.for(_for([[1, 2]]))("test", ([a, b], { task }) => {}), "2:1 ([a, b], { task })", "test");
_table(describe.for(_for([[3, 4]]))("block", (a) => it("test", () => {})), "3:1 (a)", "block");
_table(it.skipIf(false).for(_for(new Set([5])))("set", (a, context) => {}), "4:1 (a, context)", "set");
_table(it.for(..._forTemplate`
  a
  ${6}
`)("template", ({ a }, { expect }) => {}), "5:1 ({ a }, { expect })", "template");
