import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  eachTemplate: _eachTemplate,
  handed: _handed,
  hook: _hook,
  hookFn: _hookFn,
  marked: _marked,
  receiver: _receiver,
  table: _table
} = _forFile(2, "hooks");
import { withArgs } from "each-hooks";
_hook(setUp(_hookFn(os => {}, "3:1 (os)")));
_hook(setUp(_hookFn((_version = 1) => {}, "4:1 (_version?)")));
_hook(setUp(_hookFn(({
  heading
}) => {}, "5:1 ({ heading })")));
_hook(setUp(_hookFn(key => {}, "6:1 (key)")));
_hook(setUp(_hookFn(withArgs(_marked(db => {}, "7:7 (db)")))));
_hook(_receiver(globalThis)[kind](_hookFn(os => {}, "8:1 (os)")));
_hook(_receiver(kit).prepare(_hookFn(os => {}, "9:1 (os)")));
_hook(kit?.hooks.prepare(_hookFn(os => {}, "10:1 (os)")));
_hook((isSlow ? beforeAll : beforeEach)(_hookFn(os => {}, "11:1 (os)")));
_hook(hookFor("each")(_hookFn(os => {}, "12:1 (os)")));
[beforeEach, afterEach].forEach(hook => _hook(hook(_hookFn(os => {}, "13:43 (os)"))));
await _hook(setUp(_hookFn(os => {}, "14:7 (os)")));
_hook(_receiver(kit).prepare(fakeAsync(_hookFn(os => {}, "15:1 wrapped (os)"))));
class Kit extends Base {
  constructor() {
    super(os => {});
    _hook(super.prepare(_hookFn(os => {}, "19:5 (os)")));
  }
}
setUp(unknown => {});
setUp(([os]) => {});
const result = setUp(_handed(os => {}, "25:22 unread (os)"));
list.forEach(os => {});
print(list.map(os => {}));
describe(os => {});
describe.skip(os => {});
const known = () => list.filter(os => {});
import(os => {});
beforeEach(() => {
  setUp(os => {});
});
_table(it.each(_each([{
  key: 1
}]))("a", _callback((os, [__version]) => {
  setUp(os => {});
}, "(os, [__version])")), "36:1 (os, [__version])", "a");
_table(it.each(..._eachTemplate`
  first | heading
  ${1}  | ${2}
`)("b", _callback(() => {})), "39:1 ()", "b");
