import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { it } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@vitest-an-around-hook-that-skips-or-throws-is-torn-down/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { aroundEach } from "vitest";
aroundEach(_hook(async (runTest, how, ctx, testInfo) => {
	testInfo.onFinished(({ status, errors }) => log(status, errors.length));
	if (how === "skips") ctx.skip();
	throw new Error("thrown");
}, "aroundEach 3:1 (runTest, how, ctx, testInfo)"));
_table(it.each(_each(["skips", "throws"]))("%s", (how) => log("never")), "8:1 (how)", "%s");
