// Keys that are encrypted with age or made in a token, and their export. The peers are age, BIND's signer and SoftHSMv2.
import assert from 'node:assert/strict';
import { generateKeyPairSync } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { generateHybridIdentity, identityToRecipient } from 'age-encryption';
import { parseOptions } from '../../src/config/options.ts';
import { type SecretInputs, Secrets } from '../../src/custody/inputs.ts';
import { findSecret } from '../../src/custody/leaks.ts';
import { identitiesIn, parseSecret } from '../../src/custody/secret.ts';
import { Keyset } from '../../src/index.ts';
import type { Timing } from '../../src/records/key-dates.ts';
import { writeFiles } from '../../src/system/write.ts';
import { Repo } from '../lab/git.ts';
import { ksk, perlVerify, zsk } from '../lab/keys.ts';
import { action } from '../lab/runner.ts';
import {
  cli,
  codes,
  DAY,
  filesUnder,
  findingOf,
  folder,
  read,
  REPO,
  report,
  seconds,
  stamp,
  tool,
  write,
} from '../lab/shell.ts';
import { MODULE, PIN, Token } from '../lab/token.ts';

const ZONE = 'example.com.';
const NOW = seconds();
const ACTIVE = { Created: NOW - 9 * DAY, Publish: NOW - 9 * DAY, Activate: NOW - 9 * DAY };

function identity() {
  const text = `${tool('age-keygen', [])}\n`;
  const file = write(join(folder(), 'identity'), text);
  return { text, file, secret: /^AGE-.*/m.exec(text)![0], recipient: tool('age-keygen', ['-y', file]) };
}
const [alice, bob] = [identity(), identity()];
const holding = (secret?: string) => ({ env: { DNSSEC_PRIVATE_KEYS: secret } });
const base64 = (text: string) => Buffer.from(text).toString('base64');

const keyring = (inputs: SecretInputs) => new Secrets(inputs).keyring({ rolls: true, dist: join(REPO, 'dist') });
const pathOf = ({ place }: { place?: { file: string } }) => place!.file.replace(/\.key$/, '');
const template = (dir: string, flags = 257, timing: Timing = ACTIVE, owner = ZONE) => ({
  folder: dir,
  owner,
  flags,
  ttl: 3600,
  timing,
  note: { ttls: { ds: 1, keySet: 2, data: 3 } },
});

async function made(
  dir: string,
  flags: number,
  timing: Timing = ACTIVE,
  { to = [alice.recipient], algorithm = 13, owner = ZONE } = {},
) {
  const { dnskey, files } = await keyring({ 'encrypt-to': to.join() }).make(template(dir, flags, timing, owner), {
    algorithm,
  });
  writeFiles(files, { exclusive: true });
  return { path: pathOf(dnskey), name: basename(pathOf(dnskey)), tag: dnskey.keyTag };
}

const build = (keys: string, secret?: string, out = folder()) =>
  report(['build', '--keys', keys, '--no-check-parent', '--output-dir', out], holding(secret));
const exported = (keys: string, to: string, secret?: string, ...zones: string[]) =>
  cli(['export', '--keys', keys, '--to', to, ...zones], holding(secret));
const sorted = (tags: number[]) => [...new Set(tags)].sort((a, b) => a - b);

/** What BIND makes of a folder of keys. */
function signedBy(keys: string, verify = true) {
  const cwd = folder({ zone: '$TTL 3600\n@ SOA ns hostmaster 1 1h 1h 1w 1h\n@ NS ns\nns A 192.0.2.1\n' });
  tool('dnssec-signzone', ['-S', '-x', ...(verify ? [] : ['-P']), '-K', keys, '-O', 'full', '-o', ZONE, 'zone'], {
    cwd,
  });
  if (verify) tool('dnssec-verify', ['-x', '-o', ZONE, 'zone.signed'], { cwd });
  const text = read(cwd, 'zone.signed');
  const tagsOf = (pattern: RegExp, from = text) => sorted([...from.matchAll(pattern)].map(([, tag]) => Number(tag)));
  const signers = (type: string) => tagsOf(new RegExp(`RRSIG\\s+${type}(?: \\d+){5} (\\d+)`, 'g'));
  const ds = tool('dnssec-dsfromkey', ['-A', '-2', '-f', 'zone.signed', ZONE], { cwd });
  return { published: tagsOf(/ DS (\d+)/g, ds), keySet: signers('DNSKEY'), data: signers('SOA') };
}

test('age opens a new key with each identity, and BIND signs with what is inside', async () => {
  const dir = join(folder(), 'not/yet');
  const timing = { ...ACTIVE, DSPublish: NOW - DAY, DSRemoved: NOW + DAY };
  const { dnskey, files } = await keyring({ 'encrypt-to': `${alice.recipient} ${bob.recipient}` }).make(
    template(dir, 257, timing),
    { algorithm: 13 },
  );
  assert.equal(existsSync(dir), false);
  assert.deepEqual(
    files.map(({ path }) => path),
    [`${pathOf(dnskey)}.private.age`, `${pathOf(dnskey)}.key`],
  );
  assert.match(files[0].text, /^-----BEGIN AGE ENCRYPTED FILE-----\n/);
  assert.match(files[1].text, /^; DSPublish: \d{14}[^]*^; DSRemoved: \d{14}[^]*^; Rollover: .*/m);
  writeFiles(files);
  const [first, second] = [alice, bob].map(({ file }) => tool('age', ['-d', '-i', file, files[0].path]));
  assert.equal(first, second);
  write(`${pathOf(dnskey)}.private`, `${first}\nActivate: ${stamp(NOW - DAY)}\n`);
  assert.deepEqual(signedBy(dir, false).keySet, [dnskey.keyTag]);
});

test('a key that has no lasting place is refused', async () => {
  const make = (inputs: SecretInputs) => keyring(inputs).make(template(folder()), { algorithm: 13 });
  await assert.rejects(make({}), /encrypt-to.*pkcs11-uri/);
  await assert.rejects(make({ 'pkcs11-uri': 'pkcs11:token=dns', 'softhsm-token': folder() }), /would be lost/);
  const namesKey = (uri: string) => keyring({ 'pkcs11-uri': uri }).hasKeyUris;
  assert.deepEqual(['token=dns', 'token=dns;object=k', 'id=%01', 'k'].map(namesKey), [false, true, true, true]);
});

test('keys are made in a token under new labels, and a discarded one is gone', async () => {
  const [token, dir] = [new Token(), folder()];
  process.env.SOFTHSM2_CONF = token.conf;
  const one = keyring({ 'pkcs11-uri': `pkcs11:token=dns;object=old;id=%01?pin-value=${PIN}&module-path=${MODULE}` });
  try {
    const unwanted = await one.make(template(dir), { algorithm: 15 });
    const kept = await one.make(template(dir), { algorithm: 13 });
    await unwanted.discard();
    writeFiles(kept.files);
    const label = Buffer.from(/^Label: (.*)/m.exec(kept.files[0].text)![1], 'base64').toString();
    const [, object] = /^pkcs11:token=dns;object=(example\.com-ksk-\w+)\0$/.exec(label)!;
    assert.deepEqual(token.pkcs11Tool(['-O']).match(/(?<=label: +)\S+/g), [object, object]);
  } finally {
    await one.close();
    delete process.env.SOFTHSM2_CONF;
  }
  const [out, to] = [folder(), folder()];
  await report(['build', '--keys', dir, '--no-check-parent', '--output-dir', out], { env: token.env });
  perlVerify(join(out, `keyset-${ZONE}`));
  assert.equal((await exported(dir, to)).status, 0);
  assert.match(read(to, filesUnder(to)[1]), /^Label: [^]*^Activate: /m);
});

test('a bad recipient is refused with its line, and never shown', async () => {
  const parse = (text: string) => parseOptions({ keys: 'keys', start: 'zsk', 'encrypt-to': text }).secrets.recipients;
  const hybrid = await identityToRecipient(await generateHybridIdentity());
  assert.deepEqual(parse(`# ops\r\n- ${alice.recipient} # Alice\r\n${bob.recipient}, ${hybrid}`), [
    alice.recipient,
    bob.recipient,
    hybrid,
  ]);
  for (const [bad, reason] of [
    [bob.secret, /is secret/],
    [bob.recipient.slice(0, -1), /cut short/],
    [bob.recipient.replace(/.$/, (last) => (last === 'q' ? 'p' : 'q')), /mistyped/],
    ['ssh-ed25519 AAAAC3NzaC1lZDI1NTE5', /SSH/],
    ['age1yubikey1qwt50d05nh5vutpdzmlg5wn80xq5negm4uj9ghv0snvdd3yysf5yw3rhl3t', /plugin/],
  ] as const) {
    assert.throws(
      () => parse(`${alice.recipient}\n\n${bad}`),
      ({ message }: Error) =>
        message.startsWith('encrypt-to:3: ') && reason.test(message) && !message.includes(bad.slice(-20)),
    );
  }
});

test('identities are found among other keys, however the secret was stored', () => {
  const bind = ksk(ZONE).secret;
  const pem = generateKeyPairSync('ed25519', {
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  }).privateKey;
  const parts = [alice.text, bind, bob.text, pem];
  const text = parts.join('');
  for (const form of [
    text,
    `${text}# ${identity().secret}\n`,
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', ' '),
    text.replaceAll('\n', '\\n'),
    base64(text).replace(/.{76}/g, '$&\n'),
    parts.map(base64).join('\n'),
    [alice.text, bob.secret, base64(bind), base64(pem)].join('\n'),
  ]) {
    assert.deepEqual(identitiesIn(form, 'f'), [alice.secret, bob.secret]);
    assert.equal(parseSecret(form, 'f').length, 2);
  }
  assert.throws(() => parseSecret(alice.text.slice(0, -4), 'f'), {
    message: 'f:3: The age identity is mistyped or cut short. Copy it again, whole.',
  });
});

test("build signs with age's own files, binary or armoured, by the dates of the .key file", async () => {
  const dir = folder();
  const keys = [ksk(ZONE, '', dir), ksk(ZONE, '', dir)];
  for (const [index, { path }] of keys.entries()) {
    tool('age', ['-r', alice.recipient, ...(index ? ['-a'] : []), '-o', `${path}.private.age`, `${path}.private`]);
    rmSync(`${path}.private`);
  }
  write(`${keys[1].path}.private.age`, read(`${keys[1].path}.private.age`).replaceAll('\n', '\r\n'));
  const out = folder();
  assert.deepEqual(
    (await build(`${dir}/K*`, bob.text + alice.text, out)).zone.keyTags,
    sorted(keys.map(({ tag }) => tag)),
  );
  perlVerify(join(out, `keyset-${ZONE}`));

  const file = `${keys[0].path}.key`;
  write(file, `; Ask Alice\n${read(file)}`);
  assert.equal((await cli(['settime', '-I', '-1h', `${keys[0].path}.private.age`])).stdout, `${file}\n`);
  assert.match(read(file), /^; Inactive: [^]*^; Ask Alice$/m);
  assert.deepEqual((await build(dir, alice.text)).zone.keyTags, [keys[1].tag]);
});

test('a file that stays shut, is damaged or holds another key is named, unless no identity is given', async () => {
  const dir = folder();
  const [key, other] = [await made(dir, 257), await made(folder(), 257)];
  const file = `${key.path}.private.age`;
  const check = (secret?: string) => report(['check', '--keys', dir, '--no-check-parent'], holding(secret));
  const shut = findingOf((await check(bob.text)).zone, 'private-key-absent');
  assert.deepEqual([shut.severity, shut.keyTag], ['warning', key.tag]);
  for (const [content, reason] of [
    [read(file).replace(/\n.*\n-----END/, '\n-----END'), /is damaged/],
    [read(`${other.path}.private.age`), /holds another key/],
  ] as const) {
    write(file, content);
    const { status, stderr } = await check(alice.text);
    assert.deepEqual([status, stderr.includes(file), reason.test(stderr)], [2, true, true]);
  }
  const quiet = await check();
  assert.deepEqual([quiet.status, codes(quiet.zone).includes('private-key-absent')], [0, false]);
  rmSync(file);
  assert.match(findingOf((await check(alice.text)).zone, 'private-key-absent').message, /was not used/);
});

test('the Action masks an identity and signs with it, on Node 20 and 24', async () => {
  for (const node of [20, 24]) {
    const workspace = folder();
    const key = await made(join(workspace, 'keys'), 257);
    const inputs = { keys: 'keys', 'check-parent': 'false', 'output-dir': 'out' };
    const result = await action({ ...inputs, 'private-keys': base64(alice.text) }, { workspace, node });
    assert.deepEqual(result.zone.keyTags, [key.tag]);
    assert.ok(result.masks.includes(alice.secret) && !result.masks.includes(alice.recipient));
    assert.ok(
      !JSON.stringify([result.shown, result.summary, result.outputs, result.json]).includes(alice.secret.slice(20)),
    );
  }
  const misplaced = await action({ zone: ZONE, 'check-parent': 'false', 'encrypt-to': alice.text });
  assert.ok(
    misplaced.status === 2 && misplaced.masks.includes(alice.secret) && !misplaced.shown.includes(alice.secret),
  );
});

test('an identity in a change is a committed secret, and an encrypted key is not', async () => {
  const repo = new Repo();
  const base = repo.commit();
  await made(join(repo.dir, 'keys'), 257);
  write(join(repo.dir, 'identity.txt'), alice.text);
  repo.commit();
  const { zone, log } = await report(['check', '--keys', 'keys', '--no-check-parent', '--base', base], {
    cwd: repo.dir,
  });
  const found = zone.findings.filter(({ code }: any) => code === 'private-key-committed');
  assert.deepEqual(
    found.map(({ file, line }: any) => [file, line]),
    [['identity.txt', 3]],
  );
  assert.ok(!log.includes(alice.secret));
  for (const text of [alice.text, alice.secret]) assert.ok(findSecret(tool('base64', [], { input: text }).split('\n')));
});

test('BIND signs from an export by the dates, and a second export follows the source', async () => {
  const [dir, to] = [folder(), join(folder(), 'signer')];
  const rsa = { algorithm: 8 };
  const top = await made(dir, 257, { ...ACTIVE, DSPublish: NOW - DAY, DSRemoved: NOW + DAY }, rsa);
  const undated = await made(dir, 256, {}, rsa);
  const next = await made(dir, 256, { Publish: NOW - DAY, Activate: NOW + DAY }, rsa);
  await made(dir, 256, { Publish: NOW + DAY, Activate: NOW - DAY }, rsa);
  await made(dir, 257, ACTIVE, { owner: 'example.org.' });
  assert.equal((await exported(dir, to, alice.text, 'example.com')).status, 0);
  assert.deepEqual(
    [to, join(to, `${top.name}.private`)].map((path) => statSync(path).mode & 0o777),
    [0o700, 0o600],
  );
  assert.equal(filesUnder(to).length, 8);
  assert.deepEqual(signedBy(to), {
    published: sorted([top.tag, undated.tag, next.tag]),
    keySet: [top.tag],
    data: [undated.tag],
  });

  const foreign = zsk(ZONE, '-G', to);
  for (const suffix of ['.key', '.private.age']) rmSync(undated.path + suffix);
  await cli(['settime', '-A', '-1h', next.path]);
  assert.match((await exported(dir, to, alice.text)).stdout, /^removed .*\.private$/m);
  assert.deepEqual(signedBy(to), { published: sorted([top.tag, next.tag]), keySet: [top.tag], data: [next.tag] });
  assert.ok(existsSync(`${foreign.path}.private`));
  assert.equal((await exported(dir, to, alice.text)).log, '');

  const without = await exported(dir, to);
  assert.deepEqual([without.status, without.stdout, signedBy(to).data], [1, '', [next.tag]]);
});

test('export takes plain files and secrets, and BIND publishes a key that stays shut', async () => {
  const [dir, to] = [folder(), folder()];
  const [plain, inSecret] = [zsk(ZONE, '', dir), ksk(ZONE, '', dir)];
  const secret = inSecret.secret;
  rmSync(`${inSecret.path}.private`);
  const shut = await made(dir, 257, { Publish: NOW - DAY });
  await made(dir, 257, { ...ACTIVE, Delete: NOW - DAY });
  const { status, stderr } = await exported(dir, to, secret);
  assert.equal(status, 0);
  assert.match(stderr, new RegExp(`warning: .*Key ${shut.tag} .* was not opened`));
  assert.deepEqual(signedBy(to), {
    published: sorted([plain.tag, inSecret.tag, shut.tag]),
    keySet: [inSecret.tag],
    data: [plain.tag],
  });

  const next = await made(dir, 256, { Publish: NOW - DAY, Activate: NOW + DAY });
  const failed = await exported(dir, to, secret);
  assert.equal(failed.status, 1);
  assert.match(failed.stderr, new RegExp(`Key ${next.tag} .* must sign the zone's data`));
  const alone = folder();
  await made(alone, 257);
  assert.equal((await exported(alone, folder(), bob.text)).status, 1);
});

test('export fails where BIND would sign the key set without an active KSK, and not notice', async () => {
  const [dir, to] = [folder(), folder()];
  const old = ksk(ZONE, '', dir);
  const secret = old.secret;
  rmSync(`${old.path}.private`);
  await made(dir, 256);
  // With no other KSK, BIND stops by itself unless the zone file includes a signed keyset.
  assert.equal((await exported(dir, to, alice.text)).status, 0);
  assert.throws(() => signedBy(to), /DNSKEY is not signed/);

  const successor = await made(dir, 257);
  const { status, stderr } = await exported(dir, to, alice.text);
  assert.deepEqual([status, signedBy(to).keySet], [1, [successor.tag]]);
  assert.match(stderr, new RegExp(`Key ${old.tag} .* must sign the key set`));
  for (const given of [alice.text + secret, alice.text])
    assert.deepEqual(
      [(await exported(dir, to, given)).status, signedBy(to).keySet],
      [0, sorted([old.tag, successor.tag])],
    );
});

test('export refuses a .private file whose dates are not those that were checked', async () => {
  const [dir, to] = [folder(), folder()];
  const [, key] = [ksk(ZONE, '', dir), zsk(ZONE, '-I +1h', dir)];
  assert.equal((await exported(dir, to)).status, 0);
  write(`${key.path}.key`, read(`${key.path}.key`).replace(/^; Inactive.*\n/m, ''));
  const { status, stderr } = await exported(dir, to);
  assert.deepEqual([status, stderr.includes(`${key.path}.private: Its .key file has other dates`)], [2, true]);
  const { secret } = key;
  rmSync(`${key.path}.private`);
  assert.equal((await exported(dir, to, secret)).status, 0);
  assert.match(tool('dnssec-settime', ['-p', 'I', '-K', to, key.name]), /UNSET/);
});

test('an identity that opens only the ZSK is no request to sign without the KSK', async () => {
  const dir = folder();
  const top = ksk(ZONE);
  top.copyTo(dir);
  await made(dir, 256);
  const args = ['check', '--keys', dir, '--parent-ds', write(join(folder(), 'ds'), top.ds()), '--fail-on', 'warning'];
  const sound = await report(args, holding(alice.text));
  assert.deepEqual([sound.status, sound.zone.status], [0, 'secure'], sound.log);

  tool('age', ['-r', bob.recipient, '-o', join(dir, `${top.name}.private.age`), `${top.path}.private`]);
  const { zone } = await report(args, holding(alice.text));
  assert.deepEqual([zone.status, codes(zone, 'warning')], ['secure', ['private-key-absent']]);
});

test("export refuses a target where keys could leak or be lost, and one zone's fault stops no other", async () => {
  const repo = new Repo();
  const dir = join(repo.dir, 'keys');
  const key = await made(dir, 257);
  const [link, inside, taken] = [join(folder(), 'link'), join(repo.dir, 'out'), folder()];
  symlinkSync(dir, link);
  write(join(repo.dir, '.gitignore'), '*.private\n');
  cpSync(`${key.path}.key`, join(taken, `${key.name}.key`));
  for (const [to, reason] of [
    [link, /own folder/],
    [inside, /\.gitignore/],
    [taken, /not written by export/],
  ] as const) {
    const { status, stderr } = await exported(dir, to, alice.text);
    assert.deepEqual([status, reason.test(stderr), existsSync(join(to, `${key.name}.private`))], [2, true, false]);
  }
  write(join(repo.dir, '.gitignore'), '/out/\n');
  const broken = await made(dir, 257, ACTIVE, { owner: 'example.org.' });
  write(`${broken.path}.private.age`, readFileSync(`${broken.path}.private.age`).subarray(0, 99));
  assert.equal((await exported(dir, inside, alice.text)).status, 2);
  assert.deepEqual(filesUnder(inside), [`${key.name}.key`, `${key.name}.private`]);
});

test('the library opens encrypted keys too, also with a post-quantum identity', async () => {
  const directory = folder();
  const privateKeys = await generateHybridIdentity();
  const key = await made(directory, 257, ACTIVE, { to: [await identityToRecipient(privateKeys)] });
  const record = read(`${key.path}.key`).trim().split('\n').at(-1)!;
  perlVerify(write(join(folder(), `keyset-${ZONE}`), `${await Keyset.sign([record], { directory, privateKeys })}`));
});
