import { send } from './mail';

for (const user of users) send(user);
