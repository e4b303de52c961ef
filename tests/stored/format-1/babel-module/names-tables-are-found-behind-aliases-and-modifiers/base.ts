import { jest } from '@jest/globals';export const dbTest = test;
