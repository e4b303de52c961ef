import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  declared: _declared,
  each: _each,
  eachItem: _eachItem,
  startLoop: _startLoop,
  table: _table
} = _forFile(3);
import { it as check } from "vitest";
import { behavesLikeAList } from "./shared";
import * as shared from "./shared";
import fs from "node:fs";
const alias = test.concurrent;
function declares(os) {
  deeper(os);
}
function deeper(os) {
  _declared(it(os, () => {}), "11:3 computed", "os");
}
{
  const _loop = _startLoop("14:1 tests (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(check("renamed", run), "14:22", "renamed");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("15:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(alias(a, run), "15:22 computed", "a");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("16:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      dbTest("named like a test", run);
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("17:1 tests (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      xcontext("with a prefix", run);
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("18:1 tests (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(it.skipIf(a)("behind a call", run), "18:22", "behind a call");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("19:1 tests (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(specify("with a timeout", run), "19:22", "with a timeout").timeout(5);
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("20:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      _declared(scenario(`title and function`, options, () => {}), "20:22", "title and function");
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("21:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      behavesLikeAList(a);
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("22:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      shared.behavesLikeAList(a);
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("23:1 tests (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      declares(a);
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("24:1 tests (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      all.forEach(_eachItem(declares, "24:22 tests (os)"));
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("25:1 tests (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      {
        _table(describe.each(_each(rows))("a table", _callback(() => _declared(it("in its callback", run), "26:40", "in its callback"))), "26:3 ()", "a table");
        _declared(it("first", run), "27:3", "first");
        _declared(it(titleOf(a), run), "28:3 computed", "titleOf(a)");
      }
    }
  } finally {
    _loop.end();
  }
}
it.layer(live)("may be a describe", () => {
  {
    const _loop = _startLoop("31:3 tests (a)");
    try {
      for (const a of all) {
        _loop.next({
          a
        });
        _declared(it("inside", run), "31:24", "inside");
      }
    } finally {
      _loop.end();
    }
  }
});
{
  const _loop = _startLoop("34:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      fs.rmSync(a);
    }
  } finally {
    _loop.end();
  }
}
{
  const _loop = _startLoop("35:1 (a)");
  try {
    for (const a of all) {
      _loop.next({
        a
      });
      results.push(behavesLikeAList(a));
    }
  } finally {
    _loop.end();
  }
}
