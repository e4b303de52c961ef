#!/usr/bin/env node
"use strict";
"use client";

import { forFile as _forFile } from "each-hooks";
const {
  callback: _callback,
  each: _each,
  table: _table
} = _forFile(3);
_table(it.each(_each([1]))("a", _callback(a => {})), "5:1 (a)", "a");
