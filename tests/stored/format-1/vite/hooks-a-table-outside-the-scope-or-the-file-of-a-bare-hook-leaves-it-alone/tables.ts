import { describe, it, test, expect, beforeEach, afterEach, beforeAll, afterAll, vi } from 'vitest';export const declare = () => it.each([1])('from a helper', (other) => {});
