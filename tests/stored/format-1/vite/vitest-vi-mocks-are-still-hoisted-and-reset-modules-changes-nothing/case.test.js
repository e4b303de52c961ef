import { forFile as _forFile } from "each-hooks/runtime";
const { each: _each, hook: _hook, table: _table } = _forFile(1);
import { it, beforeEach, vi } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@vitest-vi-mocks-are-still-hoisted-and-reset-modules-changes-nothing/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { name } from "./real";
beforeEach(_hook((n) => log(n, name()), "beforeEach 3:1 (n)"));
_table(it.each(_each([1, 2]))("row", (n) => {
	vi.resetModules();
}), "4:1 (n)", "row");
vi.mock("./real", () => ({ name: () => "mocked" }));
