// What is hidden and what is left alone, case by case. leaks.test.mjs has the same as a property.
import { describe, expect, it } from 'vitest';
import { reportOf } from './in-process.mjs';

const rowsOf = (...input) => reportOf(...input).tables[0].rows;
const stored = (value) => rowsOf([{ args: { value } }])[0].args.value;
const inOwnRow = (password, title) => rowsOf([{ args: { password }, title }])[0].title;
const inOtherRow = (password, title) => rowsOf([{ args: { password } }, { args: { n: 1 }, title }])[1].title;

it.each([
  ...['password', 'SECRET', 'idToken', 'apikey', 'api_key', 'X-Api-Key', 'Authorization', 'Set-Cookie'],
  ...['credentials', 'passPhrase', 'passwd', 'DB_PWD', 'privateKey', 'private key', 'api.key'],
  ...['pass', 'dbPass', 'SMTP_PASS', 'jwt', 'userJWT', 'JWTHeader'],
])('hides the name %s by default', (name) => {
  expect(rowsOf([{ args: { [name]: 'x', user: 'ann' } }])[0].args).toEqual({
    [name]: '[redacted]',
    user: 'ann',
  });
});

it.each(['passed', 'bypass', 'compass', 'passenger'])('leaves the name %s', (name) => {
  expect(rowsOf([{ args: { [name]: 'x' } }])[0].args).toEqual({ [name]: 'x' });
});

it('reveals just the names that it is told to, and lists the hidden ones', () => {
  const args = { token: 'while', max_tokens: 5, idToken: 'x', db: { pwd: 'y' }, url: '/?token=if' };
  const report = reportOf([{ args, title: 'while' }], { options: { reveal: ['token', 'maxTokens'] } });
  expect(report.tables[0].rows[0]).toMatchObject({
    title: 'while',
    args: { ...args, idToken: '[redacted]', db: { pwd: '[redacted]' } },
  });
  expect(report.hidden).toEqual(['idToken', 'pwd']);
});

it('hides nothing with an empty list', () => {
  const args = { password: 'a', header: 'Bearer abc123' };
  const report = reportOf([{ args }], { options: { redact: [] } });
  expect([report.tables[0].rows[0].args, report.hidden]).toEqual([args, undefined]);
});

describe('a listed name and its value, or a shape, in any text', () => {
  const SECRET = 'xK9mW4vTr7';
  const texts = [
    'db:\n  password: §\n  user: ann',
    'db:\n  - password: "§"',
    'private_key: |\n  §\nuser: ann',
    'env:\n  - name: DB_PASSWORD\n    value: §',
    '[db]\r\npassword = §\r\nuser = ann',
    'export API_KEY=§',
    '<login><ns:password>§</ns:password></login>',
    '<Password type="text"><![CDATA[§]]></Password>',
    '<key>password</key>\n<string>§</string>',
    '<property name="password">§</property>',
    '<input name="password" type="text" value="§">',
    '<label>Password</label><input value="§">',
    'mysql --password § --host db',
    "deploy --api-key '§' now",
    'java -Ddb.password=§ -jar a.jar',
    'curl -H "X-Api-Key: §" localhost',
    'Content-Disposition: form-data; name="password"\r\nContent-Type: text/plain\r\n\r\n§\r\n--end',
    'signed in with API key: § today',
    'machine h login ann password § port 1',
    'the password is §',
    'setPassword("§")',
    '| password | § |',
    '<name>password</name><value>§</value>',
    'Content-Disposition: form-data; name=token; filename="t.txt"\n\n§\n--end',
    "Map { 'token' => '§' }",
    '{ user: ann, pass: §, port: 1 }',
    'sent Bearer § twice',
    'db:\n  "password": §',
    '<input value="§" type="text" name="password">',
    'deploy --token \\\n  § --now',
    'password = """§"""',
    "password = '''\n§\n'''",
    '-----BEGIN RSA PRIVATE KEY-----\n§\n-----END RSA PRIVATE KEY-----',
  ];
  it.each(texts)('%j', (text) => {
    const [whole, hidden] = [SECRET, '[redacted]'].map((value) => text.replace('§', value));
    expect(stored(whole)).toBe(hidden);
    expect(rowsOf([{ args: { n: 1 }, error: whole }])[0].errors).toEqual([hidden]);
    expect(rowsOf([{ args: { whole }, title: `got ${SECRET}` }])[0].title).toBe('got [redacted]');
  });

  it.each([
    ['db:\n  password: correct horse', 'db:\n  password: [redacted]'],
    ["form-data;name='password'\n\nswordfish\n--end", "form-data;name='password'\n\n[redacted]\n--end"],
    ["{ password: \u001b[32m'a b'\u001b[39m }", "{ password: \u001b[32m'[redacted]'\u001b[39m }"],
    ['mysql --password swordfish', 'mysql --password [redacted]'],
    ['curl -H "Authorization: Basic YTpi" h', 'curl -H "Authorization: [redacted]" h'],
    ['as eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln, ok', 'as [redacted], ok'],
  ])('%j', (text, hidden) => expect(stored(text)).toBe(hidden));

  it('in a header of a command that failed', () => {
    const [{ errors }] = rowsOf([{ args: { n: 1 }, error: 'Failed: curl -H "Cookie: a=1; sid=abc" h' }]);
    expect(errors).toEqual(['Failed: curl -H "Cookie: [redacted]" h']);
  });

  it.each([
    { testId: 'password', value: 'a b' },
    { selector: '#password', value: 'a b' },
    { element: '#password', value: 'a b' },
    { name: 'API key', value: 'a b' },
    { label: 'Confirm password', text: 'a b' },
    { locator: 'input[name="password"]', fill: 'a b' },
    { step: ['fill', '#password', 'a b'] },
  ])('and beside its label in %j', (row) => {
    expect(JSON.stringify(stored(row))).toBe(JSON.stringify(row).replace('a b', '[redacted]'));
  });

  it.each([
    'SyntaxError: Unexpected token: punc',
    "Unexpected token '<', then token ';'",
    'JsonWebTokenError: jwt malformed',
    'password: must be a string',
    'PasswordField: renders',
    'tokenizer: numbers',
    'Unexpected token: "," where it expected token: "return"',
    'handles --no-cookie gracefully',
    'opens https://h.example:8080?to=ann@h.example',
    'token = %s, then --token $token',
    'the flag --token is required',
    'needs a Bearer token, or Bearer authentication.',
    'should pass base64url to tokenize utf16le',
    'var token = next(); if (token === end) tokens.map((token) => token.value)',
    'at parseToken (src/token.js:12:3)',
    'expected <token> to be <b>bold</b>',
    '"tokens": Array [',
    '-----BEGIN PUBLIC KEY-----\nxK9mW4vTr7\n-----END PUBLIC KEY-----',
  ])('but not in %j', (title) => expect(rowsOf([{ args: { n: 1 }, title }])[0].title).toBe(title));

  it.each(['token', 'token:"', '<token ', '--token ', 'token" ', 'eyJ', 'token:\n', 'token>', '://a:'])(
    'and ends on a long text of %j',
    (piece) => expect(stored(piece.repeat(2000))).toMatch(/characters\)$|redacted/),
  );
});

describe('in another table', () => {
  function titleBeside(token, title) {
    const { tables } = reportOf([{ args: { token } }, { args: { n: 1 }, title, line: 9 }]);
    return tables[1].rows[0].title;
  }

  it.each([
    ...['false', 'return', 'instanceof', 'PrivateIdentifier', 'internationalization', 'not valid', 'a-word'],
    ...['>>>=', '123456789', '0xFFFFFF', 'contraseña', 'utf8', '@media', '!important'],
  ])('%s is an ordinary word', (word) => expect(titleBeside(word, `is ${word}`)).toBe(`is ${word}`));

  it.each(['hunter2', 'p@ssword', 'sk_live_abcdefgh', 'correct horse battery', 'qXwZkVjQpL', 'deadbeef00'])(
    '%s is hunted',
    (secret) => expect(titleBeside(secret, `is ${secret}`)).toBe('is [redacted]'),
  );
});

describe('a value keeps all but its secret', () => {
  it.each([
    [
      'https://h.example/cb?page=2&access_token=abc123#top',
      'https://h.example/cb?page=2&access_token=[redacted]#top',
    ],
    ['https://h.example/#id_token=abc123&state=1', 'https://h.example/#id_token=[redacted]&state=1'],
    ['postgres://ann:p@ss1@db.example/x', 'postgres://ann:[redacted]@db.example/x'],
    ['postgres://ann:a/b+c@db.example/x', 'postgres://ann:[redacted]@db.example/x'],
    ['https://0123456789abcdef@h.example/a.git', 'https://[redacted]@h.example/a.git'],
    ["GET '/a?token=it's-me', twice", "GET '/a?token=[redacted]', twice"],
    ["set password='abc 123' now", "set password='[redacted]' now"],
    ['redis://:abc123@cache:6379', 'redis://:[redacted]@cache:6379'],
    ['/in?next=%2Fcb%3Ftoken%3Dabc123%26a%3D1', '/in?next=%2Fcb%3Ftoken%3D[redacted]%26a%3D1'],
    ['Server=db;Pwd=abc123;Database=shop', 'Server=db;Pwd=[redacted];Database=shop'],
    ['Authorization: Bearer abc123', 'Authorization: [redacted]'],
    ['{"user":"ann","password":"abc123"}', '{"user":"ann","password":"[redacted]"}'],
    ['{"user":"ann","password":123456}', '{"user":"ann","password":[redacted]}'],
    [
      [
        ['x-token', 'abc123'],
        ['accept', 'text'],
      ],
      [
        ['x-token', '[redacted]'],
        ['accept', 'text'],
      ],
    ],
    [
      ['Host', 'h', 'Cookie', 'abc123'],
      ['Host', 'h', 'Cookie', '[redacted]'],
    ],
    [
      ['login', '--password', 'abc123'],
      ['login', '--password', '[redacted]'],
    ],
    [
      { name: 'x-token', value: 'abc123' },
      { name: 'x-token', value: '[redacted]' },
    ],
  ])('%j', (value, expected) => expect(stored(value)).toEqual(expected));

  it.each([
    'https://h.example/a?page=2',
    'ssh://git@h.example/repo',
    'http://localhost:3000/@scope/a',
    'https://shop.example?email=ann@h.example',
    'mailto:ann@h.example',
    'Unexpected token: x',
    [{ name: 'accept', value: 'text' }],
    [{ type: 'token', value: 'while' }],
    [['token', 'word', 'line']],
  ])('and %j has none', (value) => expect(stored(value)).toEqual(value));
});

describe('a secret in a text is hidden', () => {
  const long = 'Zq7Lw2Xc9Vb4Nm1Ks8Jd5Hf3Gt6Ry0Ue-Pi7Oa2Sl9Dk4Fj1Gh8';
  it.each([
    ['as it is', 'hunter2', 'a hunter2, xhunter2x', 'a [redacted], x[redacted]x'],
    ['escaped', 'a"b\\c\'d', String.raw`"a\"b\\c'd" 'a"b\\c\'d'`, `"[redacted]" '[redacted]'`],
    ['in a URL', 'p@ss word', 'p%40ss%20word&p%40ss+word&p@ss%20word', '[redacted]&[redacted]&[redacted]'],
    ['in HTML', 'a<b&c', '<i>a&lt;b&amp;c</i> a&#60;b&#x26;c', '<i>[redacted]</i> [redacted]'],
    [
      'line by line',
      'first line\n  second line',
      '- first line\n-   second line',
      '- [redacted]\n-   [redacted]',
    ],
    ['cut short', long, `'${long.slice(0, 9)}…' '${long.slice(0, 37)}...'`, "'[redacted]…' '[redacted]...'"],
    ['as an excerpt', long, `…${long.slice(3, 45)}…`, '…[redacted]…'],
    ['without its scheme', 'Bearer abc123', 'bad key abc123', 'bad key [redacted]'],
    ['as bytes', Buffer.from('hunter2'), '{"data":[104,117,110,116,101,114,50]}', '{"data":[[redacted]]}'],
    ['as a number', 4711, 'pin 4711 of 47110', 'pin [redacted] of 47110'],
    ['as a whole word when it is tiny', 'a', 'a cat ate "a"', '[redacted] cat ate "[redacted]"'],
  ])('%s', (_form, secret, text, expected) => expect(inOwnRow(secret, text)).toBe(expected));

  it('whole where two overlap', () =>
    expect(inOwnRow(['abcdef', 'defghi'], 'abcdefghi!')).toBe('[redacted]!'));

  it('in the other values of its row', () => {
    const args = { password: 'hunter2', other: { url: '/?key=hunter2', hunter2: [7] } };
    expect(rowsOf([{ args }])[0].args.other).toEqual({ url: '/?key=[redacted]', '[redacted]': [7] });
  });
});

describe('in the other rows of its table', () => {
  it.each([
    ['a short secret is hidden as a whole word', 'test', 'the latest test', 'the latest [redacted]'],
    ['so is one of seven characters', 'hunter2', 'xhunter2 hunter2', 'xhunter2 [redacted]'],
    ['one of eight is hidden anywhere', 'hunter22', 'xhunter22x', 'x[redacted]x'],
    ['a number is not hidden', 1000, 'in 1000 or 10000 ms', 'in 1000 or 10000 ms'],
    ['nor is a long number', 12345678901, 'id 12345678901', 'id 12345678901'],
    ['a look-alike is not hidden', 'password123', 'rejects a wrong password', 'rejects a wrong password'],
  ])('%s', (_rule, secret, text, expected) => expect(inOtherRow(secret, text)).toBe(expected));

  it('a number that is a value stays', () => {
    expect(rowsOf([{ args: { maxTokens: 1000 } }, { args: { ms: 1000 } }])[1].args).toEqual({ ms: 1000 });
  });
});

it.each(['test', 'reporter', 'secrets.test', 12])(
  "never changes a file's path, with the secret %j",
  (password) => {
    const testFile = 'tests/reporter/secrets.test.mjs';
    const error = `Error: cannot read tests/reporter/project/helper.js\n    at ${testFile}:12:3`;
    const [table] = reportOf([{ args: { password }, error }], { testFile }).tables;
    expect([table.file, ...table.rows[0].errors]).toEqual([testFile, error]);
  },
);
