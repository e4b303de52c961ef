import { beforeEach, afterEach, beforeAll } from "vitest";
export const register = (fn) => {
	beforeAll(fn);
	beforeEach(fn);
	afterEach(fn);
};
