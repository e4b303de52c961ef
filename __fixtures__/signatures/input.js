it.each(rows)('none', () => {});
it.each(rows)('defaults', (a, b = 1, { c = 2 } = {}) => {});
it.each(rows)('objects', ({ a, b: c, d: { e }, f: g = 1, h: h, ...rest }, {}) => {});
it.each(rows)('arrays', ([a, , [b], { c }, d = 1, ...rest], []) => {});
it.each(rows)('rest', function (a, ...[b, c]) {});
it.each(rows)('keys', ({ 'first name': a, 0: b, 1.5: c, ['lit']: d, [key]: e, "it's \\": f, [`t`]: g }) => {});
