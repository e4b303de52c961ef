#!/usr/bin/env node
/** @jest-environment node */
'use strict'
'use client'
it.each([1])('a', (a) => {})
