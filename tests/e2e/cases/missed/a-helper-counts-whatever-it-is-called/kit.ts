export const createKit = () => ({ prepare: (fn) => Reflect.apply(beforeEach, undefined, [fn]) });
export const rows = [{ os: 'ios' }];
