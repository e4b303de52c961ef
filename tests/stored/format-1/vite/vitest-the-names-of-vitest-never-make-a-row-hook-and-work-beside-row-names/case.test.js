import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { describe, it, beforeEach, afterEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@vitest-the-names-of-vitest-never-make-a-row-hook-and-work-beside-row-names/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
beforeEach(_hook((ctx) => log(ctx.task.name), "beforeEach 1:465 (ctx)"));
beforeEach(_hook((context) => log(context.task.name), "beforeEach 2:1 (context)"));
beforeEach(_hook((t) => log(t.task.name), "beforeEach 3:1 (t)"));
beforeEach(_hook(({ task, expect }) => log(task.name, typeof expect), "beforeEach 4:1 ({ task, expect })"));
_table(it.each(_each([{
	ctx: 1,
	context: 2,
	t: 3,
	task: 4,
	expect: 5
}]))("shadowed", () => {}), "5:1 ()", "shadowed");
describe("block", () => {
	afterEach(_hook((n, ctx, suite, { signal }) => log(n, ctx.task.name, suite.name, signal.aborted), "afterEach 7:3 (n, ctx, suite, { signal })"));
	_table(it.each(_each([1]))("row", (n) => {}), "8:3 (n)", "row");
});
