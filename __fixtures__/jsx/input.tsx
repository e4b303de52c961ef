import { Button } from './button';

beforeEach((element: JSX.Element) => render(<main>{element}</main>));
it.each([<Button key="a" />])('renders', (element) => {});
