import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { it, beforeEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@vitest-a-misspelt-key-that-is-no-fixture-gets-one-warning/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
beforeEach(_hook(({ platfrom }) => {}, "beforeEach 1:448 ({ platfrom })"));
_table(it.each(_each([{ platform: "ios" }, { platform: "android" }]))("row", () => {}), "2:1 ()", "row");
