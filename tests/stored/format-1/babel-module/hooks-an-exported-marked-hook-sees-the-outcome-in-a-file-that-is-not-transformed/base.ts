import { jest } from '@jest/globals';import { withArgs } from 'each-hooks';

export const report = (log) =>
  withArgs((testInfo) =>
    log(
      testInfo.title,
      testInfo.status,
      testInfo.errors.map(({ message }) => message),
    ),
  );
