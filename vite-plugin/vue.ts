/** Finds the scripts of a Vue component, where in-source tests can stand. */
import type { Script } from '../analysis/text.js';

/** Comments and the template are matched too, so that a `<script>` inside them is passed over. */
const BLOCK =
  /<!--.*?-->|^<template\b.*?^<\/template>|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^>"'])*>)(.*?)<\/script>/gms;

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

export function scriptOf(component: string): Script {
  const script: Script = { code: '', extension: 'js', start: 0 };
  for (const { 1: tag, 2: content, index } of component.matchAll(BLOCK)) {
    if (tag === undefined) continue;
    const start = index + tag.length;
    script.code += blank(component.slice(script.code.length, start)) + content;
    script.extension = /\slang=["']?(\w+)/.exec(tag)?.[1] ?? script.extension;
    // `<script setup>` sees the variables of a plain script, but not the other way round.
    if (!/\ssetup[\s>=]/.test(tag)) script.start = start;
  }
  return script;
}
