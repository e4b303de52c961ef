it.each(rows)('numbers', ({ 0x10: a, 1e21: b, 1e-7: c, 0.000001: d, 1e999: e, [(2)]: f, 3n: g, '': h }) => {});
it.each(rows)('\ud83c alone', ({ 'a': a, 'é': é, $: _ = 1 }) => {});
it.each(rows)(404, (a) => {});
it.each(rows)(`\x41\u{1F389}`, (a) => {});
