import { withArgs } from 'each-hooks';

const é = 1; withArgs();
