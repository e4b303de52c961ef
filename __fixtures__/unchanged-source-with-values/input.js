import { withValues } from './form';

export const view = withValues(({ name }) => name);
export const schema = string().test('short', (text) => text.length < 9);
for (const field of fields) register(field);
