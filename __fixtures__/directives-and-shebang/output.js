#!/usr/bin/env node
"use strict";
"use client";

import { forFile as _forFile } from "each-hooks/runtime";
const _eachHooks = _forFile(1);
_eachHooks.table(it.each(_eachHooks.each([1]))("a", a => {}), "5:1 (a)", "a");
