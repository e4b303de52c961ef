import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { describe, it, beforeEach, afterEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@names-hooks-take-any-subset-of-the-row-in-any-order/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
describe("login", () => {
	beforeEach(_hook((version, platform) => log("before", version, platform), "beforeEach 2:3 (version, platform)"));
	afterEach(_hook((user) => log("after", user), "afterEach 3:3 (user)"));
	_table(it.each(_each([[
		"ios",
		"17",
		"ann"
	], [
		"android",
		"14",
		"bo"
	]]))("on %s", (platform, version, user) => log("test", user)), "4:3 (platform, version, user)", "on %s");
});
