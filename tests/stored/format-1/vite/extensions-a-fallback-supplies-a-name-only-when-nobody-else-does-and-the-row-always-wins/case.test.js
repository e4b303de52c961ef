import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, marked: _marked, table: _table } = _forFile(1);
import { describe, it, beforeEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@extensions-a-fallback-supplies-a-name-only-when-nobody-else-does-and-the-row-always-wins/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { extend, withArgs } from "each-hooks";
extend({
	name: "fallback",
	priority: -1,
	resolve: { locale: () => "fallback" }
});
beforeEach(_hook(withArgs(_marked((locale) => log(locale), "4:12 (locale)")), "beforeEach"));
it("plain", () => {});
describe("configured", () => {
	extend({
		name: "configured",
		resolve: { locale: () => "configured" }
	});
	it("plain", () => {});
	_table(it.each(_each(["row"]))("row", (locale) => {}), "9:3 (locale)", "row");
});
