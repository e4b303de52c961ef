const finish = (given) => (typeof given === 'function' && !given.task ? given() : undefined);

export const withDefault = (first, retries = Math.max(1, 2)) => finish(first);
export const inSet = new Set([(member) => finish(member)]);
export const render = (props = {}) => {};
