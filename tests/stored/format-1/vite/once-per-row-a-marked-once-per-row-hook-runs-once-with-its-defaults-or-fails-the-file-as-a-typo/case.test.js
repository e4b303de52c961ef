import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, marked: _marked, table: _table } = _forFile(1);
import { describe, it, beforeAll } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@once-per-row-a-marked-once-per-row-hook-runs-once-with-its-defaults-or-fails-the-file-as-a-typo/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { withArgs } from "each-hooks";
beforeAll(_hook(withArgs(_marked((region = "eu") => log(region), "3:11 (region?)")), "beforeAll"));
beforeAll(_hook(withArgs(_marked((bd) => log("never"), "4:11 (bd)")), "beforeAll"));
_table(describe.each(_each(["pg"]))("%s", (db) => it("test", () => {})), "5:1 (db)", "%s");
