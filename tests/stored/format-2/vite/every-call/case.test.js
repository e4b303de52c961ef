import { forFile as _forFile } from "each-hooks";
const { bind: _bind, callback: _callback, declared: _declared, each: _each, eachItem: _eachItem, eachTemplate: _eachTemplate, for: _for, forTemplate: _forTemplate, handed: _handed, hook: _hook, hookFn: _hookFn, hookList: _hookList, outer: _outer, receiver: _receiver, reuse: _reuse, startLoop: _startLoop, store: _store, table: _table } = _forFile(2, "hooks");
let logged = 0;
const realTimeout = setTimeout;
const sleep = (ms) => new Promise((wake) => realTimeout(wake, ms));
const log = (...parts) => {
	console.log("#" + ++logged + "@every-call/case.test.js " + parts.map((part) => typeof part === "string" ? part : String(JSON.stringify(part))).join(" "));
};
import { prepareLocale } from "./helper";
describe("tables", () => {
	_hook(beforeEach(_hookFn((os) => log("table", os), "4:3 (os)")));
	_table(it.each(_each(["direct"]))("%s", _callback((os) => {})), "5:3 (os)", "%s");
	_table(it.each(..._eachTemplate`
    os
    ${"template"}
  `)("$os", _callback(({ os }) => {}, "({ os })")), "6:3 ({ os })", "$os");
	const stored = _store(it.each(_each(["stored"])));
	_table((_reuse(stored), stored("%s", _callback((os) => {}))), "11:3 (os)", "%s");
	const passOn = (fn) => (value) => fn(value);
	const declared = (os) => {};
	_table(it.each(_each(["wrapped"]))("%s", _outer(passOn(_callback(declared)))), "14:3 wrapped (os)", "%s");
	if (it.for) {
		_table(it.for(_for(["for"]))("%s", _callback((os) => {})), "16:5 (os)", "%s");
		_table(it.for(..._forTemplate`
      os
      ${"for template"}
    `)("$os", _callback(({ os }) => {}, "({ os })")), "17:5 ({ os })", "$os");
	}
});
describe("hooks", () => {
	const runner = { beforeEach };
	const prepare = (fn) => _hook(beforeEach(_hookFn(fn, "26:27 unread called")));
	const plain = { reset: () => log("unread") };
	const render = ({ locale = "none" } = {}) => log("called", locale);
	_hook(_receiver(runner).beforeEach(_hookFn((locale) => log("member", locale), "29:3 (locale)")));
	_hook(prepare(_hookFn((locale) => log("helper", locale), "30:3 (locale)")));
	_hook(beforeEach(_hookFn(plain.reset, "31:3 unread")));
	_hook(beforeEach(..._hookList([() => log("listed")], "32:3 unread")));
	_hook(beforeEach(_hookFn(render, "33:3 called ({ locale? }?)")));
	prepareLocale(log);
	_table(it.each(_each(["de"]))("%s", _callback((locale) => render({ locale }))), "35:3 (locale)", "%s");
});
describe("functions that are no hooks", () => {
	const keep = (options) => options;
	const compared = (text) => text;
	const kept = [keep(_handed({ format: (text) => text + "!" }, "41:24 unread (text)", "format")), _hook(keep(_handed(compared, "40:20 unread shared (text)")))];
	_table(it.each(_each(["kept"]))("%s", _callback((text) => log(kept[0].format(text), kept[1] === compared))), "42:3 (text)", "%s");
});
describe("loops", () => {
	_hook(beforeEach(_hookFn((db) => log("loop", db), "46:3 (db)")));
	{
		/* istanbul ignore next -- @preserve */ const _loop = _startLoop("47:3 ({ name })");
		try {
			for (const { name } of _loop.over([{
				name: "a",
				db: "item"
			}])) {
				/* istanbul ignore next -- @preserve */ _loop.next({ name });
				_declared(it(name, () => {}), "47:55", "name");
			}
		} finally {
			/* istanbul ignore next -- @preserve */ _loop.end();
		}
	}
	{
		/* istanbul ignore next -- @preserve */ const _loop = _startLoop("48:3 counted (db)");
		try {
			for (let db = 0; db < 1; db++) {
				/* istanbul ignore next -- @preserve */ _loop.next({ db });
				_declared(it("counted", () => {}), "48:34", "counted");
			}
		} finally {
			/* istanbul ignore next -- @preserve */ _loop.end();
		}
	}
	[undefined].forEach(_eachItem((db = "default") => {
		/* istanbul ignore next -- @preserve */ const _item = _bind({ db });
		return _declared(it("callback", () => {}), "49:43", "callback");
	}, "49:3 (db?)"));
	["async"].forEach(_eachItem(async (db) => {
		/* istanbul ignore next -- @preserve */ const _item = _bind({ db });
		_declared(it("before an await", () => {}), "51:5", "before an await");
		_item.resume(await _item.pause(db));
	}, "50:3 (db)"));
});
