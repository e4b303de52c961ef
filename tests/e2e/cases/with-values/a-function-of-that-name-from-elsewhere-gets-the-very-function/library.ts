export const received = [];

export function withValues(fn) {
  received.push(fn);
  return () => fn({ os: 'its own' });
}
