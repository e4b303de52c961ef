import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, marked: _marked, table: _table } = _forFile(1);
import { it, beforeEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@hooks-a-marked-hook-that-fits-no-test-fails-a-file-in-which-nothing-runs/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { withArgs } from "each-hooks";
beforeEach(_hook(withArgs(_marked((platfrom) => log("never"), "3:12 (platfrom)")), "beforeEach"));
_table(it.skip.each(_each(["ios"]))("row", (platform) => {}), "4:1 (platform)", "row");
