it.each(rows)(title, (a) => {});
it.each(rows)(`plain %s`, (a) => {});
it.each(rows)(`${prefix} %s`, (a) => {});
it.each(rows)(prefix + ' %s', (a) => {});
it.each(rows)(`${row.name} %s`, (a) => {});
it.each(rows)(makeTitle('a'), (a) => {});
it.each(rows)('quotes " and \\ and \n', (a) => {});
it.each(rows)(prefix + (index + 1) + `${(suffix)}`, (a) => {});
