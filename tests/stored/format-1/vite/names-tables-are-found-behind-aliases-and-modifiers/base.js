import { test } from "vitest";
export const dbTest = test;
