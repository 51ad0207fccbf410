// The commands and configuration of "With your name server", run on the real servers. Only names and paths are changed.
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { ksk } from '../lab/keys.ts';
import { knot } from '../lab/knot.ts';
import { Lab } from '../lab/lab.ts';
import { onAddresses, somePort } from '../lab/named.ts';
import { BIND_9_20 } from '../lab/offline-signers.ts';
import { CLI, daemon, folder, read, REPO, stopDaemons, tool, write } from '../lab/shell.ts';
import { startUnbound } from '../lab/validators.ts';

const ZONE = 'example.test';
const SERVER = 8;
const lab = new Lab();
const [address, key] = [lab.address(SERVER), ksk(ZONE)];
const RECORDS = `$TTL 3600\n@ SOA ns hostmaster.invalid. 1 3600 3600 604800 3600\n@ NS ns\nns A ${address}\n`;
const dsFile = write(join(folder(), 'parent.ds'), `${key.ds()}\n`);

before(async () => {
  lab.add(`${ZONE}.`, { servers: [SERVER], ds: [key] });
  await lab.start();
});
after(stopDaemons);

function blocks(heading: string, dir = '') {
  const sections = read(REPO, 'docs/name-servers.md').split(/^#+ /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`))!;
  return [...section.matchAll(/```\w+\n([^]*?)```/g)].map(([, code]) =>
    code.replaceAll('example.com', ZONE).replace(/\/etc\/bind|\/var\/lib\/powerdns/g, dir),
  );
}

function shell(script: string, cwd: string, days = 0) {
  // BIND's jemalloc and libfaketime deadlock at the start, so libc's allocator is put before jemalloc.
  const later = ['faketime', `+${days} days`, 'bash', '-euc', `LD_PRELOAD+=' libc.so.6'\n${script}`];
  const command = days > 0 ? later : ['bash', '-euc', script];
  return tool('timeout', ['-s', 'KILL', '20', ...command], { cwd, env: BIND_9_20 });
}

/** Answers the request in `dir`, and puts the response beside it. */
function answer(dir: string, repository: string, days = 0) {
  key.copyTo(join(repository, 'dns/keys'), true);
  write(join(repository, `dns/requests/${ZONE}.ksr`), read(dir, `${ZONE}.ksr`));
  const command = `dnssec-keyset() { "${process.execPath}" "${CLI}" "$@" --parent-ds "${dsFile}" --max-zone-ttl 1d --now +${days}d; }`;
  shell(`${command}\n${blocks('In the repository')[0]}`, repository);
  copyFileSync(join(repository, `dns/responses/skr-${ZONE}`), join(dir, `skr-${ZONE}`));
}

async function assertSecure() {
  const ask = [`@${address}`, '-p', String(lab.port), '-r', '+dnssec', '+short', `ns.${ZONE}`];
  for (let tries = 0; tries < 30 && !tool('dig', ask).includes(`${ZONE}.`); tries++) await sleep(100);
  const { unbound, stop } = await startUnbound(lab);
  const verdicts = [await unbound(`ns.${ZONE}`, 'A'), await unbound(`absent.${ZONE}`, 'A')];
  await stop();
  assert.deepEqual(verdicts, ['secure', 'secure']);
}

test('Knot serves our response, and takes the next', async (t) => {
  const [settings, request, deploy] = blocks('Knot 3.2');
  const [{ dir, conf, start }, repository] = [knot(address, lab.port, settings), folder()];
  const tools = `keymgr() { command keymgr -c ${conf} "$@"; }\nknotc() { command knotc -c ${conf} "$@"; }\n`;
  write(join(dir, `${ZONE}.zone`), RECORDS);
  t.after((await start()).stop);
  shell(tools + request, dir);
  answer(dir, repository);
  shell(tools + deploy, dir);
  await assertSecure();

  shell(tools + request, dir, 150);
  answer(dir, repository, 150);
  shell(tools + deploy, dir, 150);
});

test('BIND serves our response, forgets it at a restart, and makes the next request', async (t) => {
  const [dir, repository, control] = [folder({ [`${ZONE}.zone`]: RECORDS }), folder(), somePort()];
  const [settings, request, deploy, cron] = blocks('BIND 9.20', dir);
  const conf = write(
    join(dir, 'named.conf'),
    `include "${write(join(dir, 'rndc.key'), tool('tsig-keygen', ['rndc-key']))}";
controls { inet ${address} port ${control} allow { 127.0.0.0/8; } keys { rndc-key; }; };
options { directory "${dir}"; pid-file none; session-keyfile none; listen-on-v6 { none; };
  listen-on port ${lab.port} { ${address}; }; recursion no; notify no; dnssec-validation no; };
${settings}`,
  );
  const tools = `rndc() { command rndc -k rndc.key -s ${address} -p ${control} "$@"; }\n`;
  const start = (ready: RegExp) =>
    daemon('named', ['-g', '-4', '-n', '1', '-c', conf], ready, { ...BIND_9_20, ...onAddresses([address]) });
  let named = await start(/ running\n/);
  t.after(() => named.stop());
  shell(request, dir);
  answer(dir, repository);
  shell(tools + deploy, dir);
  await assertSecure();

  await named.stop();
  named = await start(/no SKR file/);
  shell(tools + cron.split('\n')[1].split(' ').slice(5).join(' '), dir);
  await assertSecure();

  shell(request, dir, 150);
  answer(dir, repository, 150);
});

function signedZone() {
  const [keygen, include, sign] = blocks('dnssec-signzone');
  const dir = folder({ [`${ZONE}.zone`]: RECORDS + include });
  const keys = key.copyTo(folder(), true).dir;
  shell(`${keygen}cp K*.key ${keys}`, dir);
  tool(process.execPath, [
    CLI,
    'build',
    '--keys',
    keys,
    '--parent-ds',
    dsFile,
    '--output-dir',
    dir,
    '--file-names',
    'portable',
  ]);
  shell(sign, dir);
  return { dir, sign };
}

test("dnssec-signzone keeps the KSK's signature with our flags, and drops it without", () => {
  const { dir, sign } = signedZone();
  const plain = sign.replace(/ -i \d+/, '');
  shell(plain, dir, 22);
  assert.throws(() => shell(plain, dir, 23), /DNSKEY is not signed/);
  shell(`${sign}dnssec-verify -x -o ${ZONE} ${ZONE}.signed`, dir, 28);
});

test('NSD serves the signed zone', async (t) => {
  const { dir } = signedZone();
  const files = ['username', 'pidfile', 'database', 'xfrdfile', 'zonelistfile'].map((name) => ` ${name}: ""\n`);
  const server = `server:\n ip-address: ${address}@${lab.port}\n zonesdir: ${dir}\n xfrdir: ${dir}\n${files.join('')}`;
  const conf = write(join(dir, 'nsd.conf'), `${server}remote-control:\n control-enable: no\n${blocks('NSD')[0]}`);
  // NSD's children outlive a SIGKILL. Killing this shell sends NSD a SIGTERM, which ends them too.
  t.after((await daemon('bash', ['-c', `setpriv --pdeathsig TERM nsd -d -c ${conf}; :`], /nsd started/)).stop);
  await assertSecure();
});

test('PowerDNS serves the signed zone', async (t) => {
  const { dir } = signedZone();
  const [zone, settings, commands] = blocks('PowerDNS', dir);
  const zones = write(join(dir, 'zones.conf'), `options { directory "${dir}"; };\n${zone}`);
  const server = `local-address=${address}:${lab.port}\nsocket-dir=${dir}\nsecurity-poll-suffix=\ndisable-syslog=yes\n`;
  write(join(dir, 'pdns.conf'), `${server}launch=bind\nbind-config=${zones}\n${settings}`);
  shell(`pdnsutil() { command pdnsutil --config-dir ${dir} "$@"; }\n${commands}`, dir);
  t.after((await daemon('pdns_server', [`--config-dir=${dir}`], /ready to distribute|Done launching/)).stop);
  await assertSecure();
});
