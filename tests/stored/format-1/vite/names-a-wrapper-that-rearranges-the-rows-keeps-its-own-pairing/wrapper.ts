import { describe, it, test, expect, beforeEach, afterEach, beforeAll, afterAll, vi } from 'vitest';export const reversedTest = {
  each: (rows) => (title, fn) => it.each([...rows].reverse())(title, (n) => fn(n)),
};
