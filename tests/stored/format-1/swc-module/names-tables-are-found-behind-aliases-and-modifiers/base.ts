export const dbTest = test;
