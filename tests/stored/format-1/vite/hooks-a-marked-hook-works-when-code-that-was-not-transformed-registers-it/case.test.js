import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, marked: _marked, table: _table } = _forFile(1);
import { describe, it } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@hooks-a-marked-hook-works-when-code-that-was-not-transformed-registers-it/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { withArgs } from "each-hooks";
import { register } from "./register";
_table(describe.each(_each(["de"]))("block", (locale) => {
	register(withArgs(_marked((locale, n = "none") => log(locale, n), "5:12 (locale, n?)")));
	_table(it.each(_each([1]))("row", (n) => log("test")), "6:3 (n)", "row");
}), "4:1 (locale)", "block");
