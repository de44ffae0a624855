import { generateKeyPairSync } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { maskAll, newMasker } from "../src/secrets/mask.js";

const maskFile = (path, text) =>
  maskAll(newMasker(), { path, hunks: [{ lines: text.split("\n").map((line) => ({ kind: "+", text: line })) }] })
    .hunks[0].lines.map((line) => line.text)
    .join("\n");

// Put together here, so that no scanner takes this file for a leak.
const TOKENS = [
  ["AKIA", "Q3X7Q3X7Q3X7Q3X7"],
  ["ghp_", "a".repeat(36)],
  ["xoxb-", "1234567890-abcdefghij"],
  ["sk-", "proj-abcd1234abcd1234abcd"],
  ["sk_live_", "abcdefgh12345678"],
  ["eyJ", "hbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.abc"],
  ["", "q8Zr2LmX9vTb4KcY7nWd1HsF6jPa3GeU"],
].map((parts) => parts.join(""));

test.each(TOKENS)("%s is masked wherever it stands", (token) =>
  expect(maskAll(newMasker(), `use ${token} here`)).toBe("use [masked] here"),
);

test.each([
  ["a.py", 'password = "«correct horse»"'],
  ["a.py", "DB_PASSWORD: str = '«x»'"],
  ["a.py", 'connect(user="ada", passwd="«swordfish»", port=1)'],
  ["a.py", 'os.environ["API_KEY"] = "«abc»"'],
  ["a.py", 'os.environ.get("SECRET_KEY", "«dev-1234»")'],
  ["a.py", 'SECRET = (\n    "«swordfish»"\n)'],
  ["a.py", 'STRIPE_KEY = "«0123456789abcdef0123»"'],
  ["a.py", 'if password == "«swordfish»":'],
  ["a.js", 'const headers = { "x-api-key": `«abc»`, Authorization: "Bearer «abcdef123456»" };'],
  ["a.json", '{"clientSecret": "«a\\"b»", "user": "ada"}'],
  ["a.go", 'authToken := "«abc»"'],
  ["a.rs", 'const TOKEN: &str = "«abc»";'],
  ["a.sh", "export GITHUB_TOKEN=«swordfish»"],
  ["a.sh", "psql postgres://ada:«p@ss»@db/atlas --password «hunter22»"],
  ["a.sh", "curl 'https://example.com/?access_token=«abc123def»'"],
  ["a.yml", "db:\n  password: «correct horse» # rotate\n  port: 5432"],
  [".env.local", "DB_PASS=«swordfish»\nPORT=1"],
  ["a.log", "user: ada\npassword: «swordfish»"],
  ["a.xml", "<password>«swordfish»</password>"],
  ["a.md", "The password is «hunter22». Set token=«swordfish», then run it."],
])("in %s, %s", (path, marked) =>
  expect(maskFile(path, marked.replace(/[«»]/g, ""))).toBe(marked.replace(/«.*?»/g, "[masked]")),
);

test.each([
  "token = get_token(user)",
  "self.password = password",
  'password = os.environ["PASSWORD"]',
  "connect(password=password, token=args.token2)",
  "const apiKey = process.env.API_KEY;",
  "function login(password: string, token?: Token) {}",
  'max_tokens = 4096; token_type = "bearer"; tokenizer = "gpt2-large"',
  'PASSWORD_FILE = "/run/secrets/db"',
  "TOKEN=$CI_TOKEN",
  'fields = ("token", "username")',
  'key = "timeout"',
  'if token == "lambda": ask("Password: ", hide=True)',
  "commit 2fd4e1c67a2d28fced849ee1bb76e7391b93eb12",
  "createAbstractSingletonProxyFactoryBean2 in src/main/java/org/Example2/HttpServer",
  'if (line.startsWith("-----BEGIN PRIVATE KEY-----")) return;',
])("%s is left alone", (code) => expect(maskFile("a.py", code)).toBe(code));

test("a private key is masked, also in a hunk that holds only a part of it", () => {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });
  const lines = privateKey.export({ type: "pkcs8", format: "pem" }).trim().split("\n");
  for (const part of [lines, lines.slice(0, 4), lines.slice(-4), lines.slice(4, 9)])
    expect(maskFile("key.pem", part.join("\n"))).toBe(part.map(() => "[masked]").join("\n"));
  expect(maskFile("key.json", JSON.stringify({ pem: lines.join("\n") }))).toBe('{"pem":"[masked]"}');
});

test("a secret that is known from one place, or from the environment, is masked in all", () => {
  vi.stubEnv("DEPLOY_TOKEN", "plain.looking");
  onTestFinished(() => vi.unstubAllEnvs());
  expect(maskAll(newMasker(), ["assert 'sword(fish' != 'plain.looking'", 'password = "sword(fish"'])).toEqual([
    "assert '[masked]' != '[masked]'",
    'password = "[masked]"',
  ]);
});
