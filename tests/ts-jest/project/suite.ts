export function declareSuite(rows: number[]): void {
  it.each(rows)('is positive', (n) => {
    if (n < 0) throw new Error('negative');
  });
  it.skip.each(rows)('is ignored', /* istanbul ignore next */ (n) => expect(n).toBe(0));
  for (const n of rows) {
    it('is in a loop', () => expect(n).toBe(1));
  }
  for (const n of rows) it('is in a loop without braces', () => expect(n).toBe(1));
  rows.forEach((n = 1) => it('is in a callback', () => expect(n).toBe(1)));
}
