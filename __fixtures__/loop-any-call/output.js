import { forFile as _forFile } from "each-hooks";
const {
  bind: _bind,
  eachItem: _eachItem,
  receiver: _receiver,
  startLoop: _startLoop
} = _forFile(3);
import { behavesLike } from "./shared";
import forEach from "lodash/forEach";
import forOwn from "lodash.forown";
import { each as everyOne, times } from "lodash-es";
import fp from "lodash/fp";
describe("loops", () => {
  {
    const _loop = _startLoop("8:3 (a)");
    try {
      for (const a of all) {
        _loop.next({
          a
        });
        kit.declare(a);
      }
    } finally {
      _loop.end();
    }
  }
  _receiver(all).forEach(_eachItem(a => behavesLike(a), "9:3 builtin (a)"));
  _receiver(all).forEach(_eachItem(behavesLike, "10:3 builtin"));
  _receiver(all).forEach(_eachItem(({
    a = 1
  }) => {
    const _item = _bind({
      a
    });
    {
      const _loop = _startLoop("12:5 (b)");
      try {
        for (const b of all) {
          _loop.next({
            b
          });
          behavesLike(a, b);
        }
      } finally {
        _loop.end();
      }
    }
  }, "11:3 builtin ({ a? })"));
  _receiver(suite.cases).forEach(_eachItem(a => behavesLike(a), "14:3 builtin (a)"));
  forEach(all, _eachItem(a => behavesLike(a), "16:3 (a)"));
  forOwn(byName, _eachItem(behavesLike, "17:3"));
  everyOne(all, _eachItem(a => behavesLike(a), "18:3 (a)"));
  times(2, _eachItem(index => behavesLike(index), "19:3 (index)"));
  fp.forEach(_eachItem(a => behavesLike(a), "20:3 (a)"), all);
  _(all).each(_eachItem(a => behavesLike(a), "21:3 (a)"));
  _.chain(all).forEachRight(_eachItem(a => behavesLike(a), "22:3 (a)")).value();
});
const built = _receiver(all).map(_eachItem(({
  a = 1
}) => build(a), "26:15 builtin ({ a? })"));
await _receiver(pool).map(_eachItem(async a => {
  for (const part of await a) build(part);
}, "27:7 builtin (a)"));
await Promise.all(_receiver(all).map(_eachItem(async a => {
  const _item = _bind({
    a
  });
  return behavesLike(_item.resume(await _item.pause(a)));
}, "30:19 builtin (a)")));
async function seed() {
  for (const a of all) await create(a);
  for await (const a of all) create(a);
  {
    const _loop = _startLoop("36:3 (a)");
    try {
      for (const a of all) {
        _loop.next({
          a
        });
        behavesLike(a);
      }
    } finally {
      _loop.end();
    }
  }
}
function* items() {
  for (const a of all) yield create(a);
}
seed();
{
  const _loop = _startLoop("42:1 (a)");
  try {
    for (const a of items()) {
      _loop.next({
        a
      });
      await behavesLike(a);
    }
  } finally {
    _loop.end();
  }
}
