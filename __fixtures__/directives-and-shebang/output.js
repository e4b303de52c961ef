#!/usr/bin/env node
"use strict";
"use client";

import { forFile as _forFile } from "each-hooks/runtime";
const {
  each: _each,
  table: _table
} = _forFile(1);
_table(it.each(_each([1]))("a", a => {}), "5:1 (a)", "a");
