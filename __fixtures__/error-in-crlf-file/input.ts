import { withArgs } from "each-hooks";

const hooks: unknown[] = [];
  beforeEach(withArgs(...hooks));
