import { describe, it, test, expect, beforeEach, afterEach, beforeAll, afterAll, vi } from 'vitest';export const register = (fn) => {
  beforeAll(fn);
  beforeEach(fn);
  afterEach(fn);
};
