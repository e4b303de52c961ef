export const declare = (title) => it(title, () => {});

export function declareAll(titles) {
  for (const title of titles) declare(title);
}
