let cases;
if (slow) cases = it.skip.each([1]);
else cases = it.each([1, 2]);
cases('assigned later', (n) => {});

const tables = { small: it.each([1]), unused: it.each([2]) };
tables.small('a member', (n) => {});
const { small } = tables;
small('taken out again', (n) => {});
