export const connect = ({ db }) => {};
export const start = ({ os: system }) => {};
