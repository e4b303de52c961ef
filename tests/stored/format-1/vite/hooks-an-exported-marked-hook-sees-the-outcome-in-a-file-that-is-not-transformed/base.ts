import { describe, it, test, expect, beforeEach, afterEach, beforeAll, afterAll, vi } from 'vitest';import { withArgs } from 'each-hooks';

export const report = (log) =>
  withArgs((testInfo) =>
    log(
      testInfo.title,
      testInfo.status,
      testInfo.errors.map(({ message }) => message),
    ),
  );
