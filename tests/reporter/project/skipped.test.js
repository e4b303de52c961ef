it.skip.each(['a', 'b', 'c'])('never runs', (letter) => expect(letter).toBe(''));
