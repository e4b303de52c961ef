import { describe, it, beforeEach, afterEach } from "vitest";
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@extensions-before-test-and-after-test-surround-every-hook-in-the-scope-of-extend/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { extend } from "each-hooks";
const around = (name) => ({
	name,
	beforeTest: () => log(name, "in"),
	afterTest: async () => {
		await sleep(2);
		log(name, "out");
	}
});
const shared = around("shared");
beforeEach(() => log("before"));
afterEach(() => log("after"));
describe("inner", () => {
	it("test", () => log("test"));
	extend({
		...around("inner"),
		extensions: [shared]
	});
});
it("outer", () => {});
extend(shared);
extend(shared);
