import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  declared: _declared,
  each: _each,
  eachItem: _eachItem,
  hook: _hook,
  hookFn: _hookFn,
  receiver: _receiver,
  startLoop: _startLoop,
  table: _table
} = _forFile(3, "os");
import { sendToPage } from "./page";
export function withTest() {
  {
    const _loop = _startLoop("5:3 (a)");
    try {
      for (const a of all) {
        _loop.next({
          a
        });
        run(a);
      }
    } finally {
      _loop.end();
    }
  }
  _declared(it("plain", run), "6:3", "plain");
}
export const withTable = kit => _table(kit.each(_each(rows))("%s", _callback(os => {})), "8:35 (os)", "%s");
export const withNamedTable = fn => _table(dbTest.each(_each(rows))("%s", _callback(fn)), "9:39", "%s");
export function withHook() {
  _hook(_receiver(prepare)(_hookFn(os => {}, "11:3 helper (os)")));
  afterEach(() => {});
}
export function withCallOfOne() {
  {
    const _loop = _startLoop("15:3 tests (a)");
    try {
      for (const a of all) {
        _loop.next({
          a
        });
        withTest();
      }
    } finally {
      _loop.end();
    }
  }
}
function forEachBrowser(declare) {
  {
    const _loop = _startLoop("20:3 (browser)");
    try {
      for (const browser of browsers) {
        _loop.next({
          browser
        });
        declare(browser);
      }
    } finally {
      _loop.end();
    }
  }
}
const kit = {
  forEachLocale(declare) {
    _receiver(locales).forEach(_eachItem(locale => declare(locale), "24:5 builtin (locale)"));
  }
};
class Devices {
  declare = fn => _receiver(devices).forEach(_eachItem(fn, "28:21 builtin"));
}
describe("a block", () => {
  forEachBrowser(browser => _declared(it(browser, run), "31:31 computed", "browser"));
  kit.forEachLocale(run);
  {
    const _loop = _startLoop("33:3 (a)");
    try {
      for (const a of all) {
        _loop.next({
          a
        });
        new Tester(a);
      }
    } finally {
      _loop.end();
    }
  }
  new Devices().declare(run);
});
before(async () => {
  {
    const _loop = _startLoop("37:3 tests (region)");
    try {
      for (const region of await regions()) {
        _loop.next({
          region
        });
        _declared(it(region, run), "37:41 computed", "region");
      }
    } finally {
      _loop.end();
    }
  }
});
function inPage(buttons) {
  for (const button of buttons) button.addEventListener("click", () => {});
  router.beforeEach(os => {});
  Promise.resolve().then(os => resolve(os));
  Logger.for(page)("clicked", buttons);
}
function alsoSent(list) {
  for (const item of list) check(item);
}
alsoSent([]);
const matches = (items, test) => {
  for (const item of items) test(item, 0);
};
class Widget {
  parts = names.map(name => find(name));
  open() {
    for (const part of this.parts) part.show();
  }
}
const server = await createServer();
server.open();
const scripts = {
  clickAll() {
    for (const button of buttons) button.click();
  }
};
scripts.clickAll();
it("sends", async () => {
  await sendToPage(inPage, alsoSent, matches, Widget, scripts.clickAll);
  withTest();
  for (const a of all) run(a);
  prepare(os => {});
  Logger.for(page)("sent", () => {});
});
