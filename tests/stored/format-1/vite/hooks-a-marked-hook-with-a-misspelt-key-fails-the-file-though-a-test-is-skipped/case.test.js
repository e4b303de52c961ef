import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, marked: _marked, table: _table } = _forFile(1);
import { it, afterEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@hooks-a-marked-hook-with-a-misspelt-key-fails-the-file-though-a-test-is-skipped/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { withArgs } from "each-hooks";
afterEach(_hook(withArgs(_marked(({ platfrom }) => log("never"), "3:11 ({ platfrom })")), "afterEach"));
_table(it.each(_each(["ios"]))("row", (platform) => {}), "4:1 (platform)", "row");
it.skip("skipped", () => {});
