for (const user of users) create(user);

prepare((user) => {});
prepare((os) => {});
inject((http) => {});

it.each(['ios'])('%s', (os) => {});
