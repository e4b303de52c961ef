// Nothing here shows test code, but the call is given a function.
export function behavesLikeAList(it, kinds) {
  for (const kind of kinds) it(kind, () => {});
}
