import { jest } from '@jest/globals';export const declare = () => it.each([1])('from a helper', (other) => {});
