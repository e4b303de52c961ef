// Vitest's retry comes from its config.
if (!globalThis.vi) jest.retryTimes(1);

const seen = new Set();

it.each(['flaky', 'steady', 'broken'])('is %s', (kind) => {
  const isRetry = seen.has(kind);
  seen.add(kind);
  if (kind === 'broken' || (kind === 'flaky' && !isRetry)) throw new Error(`${kind} failed`);
});
