import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { it, afterEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@hooks-a-marked-hook-works-from-a-helper-for-tables-and-plain-tests/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { exported, useLocale } from "./base";
useLocale(log);
afterEach(_hook(exported(log), "afterEach"));
it("plain", () => {});
_table(it.each(_each(["de"]))("row", (locale) => {}), "6:1 (locale)", "row");
