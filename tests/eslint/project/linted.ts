// The tests lint their own text under this file's name.
export {};
