it.each([1])('a', (n) => expect(typeof module).toBe('undefined'));
