// OpenSSL's GOST engine, as a second implementation of RFC 5933.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder, tool } from './shell.ts';

/** Runs an `openssl` command among `files`, and gives what it wrote. It throws if the command fails. */
export function engine(command: string, files: Record<string, Buffer> = {}) {
  const [cwd, [name, ...args]] = [folder(files), command.split(' ')];
  tool('openssl', [name, '-engine', 'gost', '-out', 'out', ...args], { cwd });
  return readFileSync(join(cwd, 'out'));
}

/** Net::DNS's canonical form of the record, as its owner and its RDATA. */
function digestInput(record: string) {
  const script =
    '$r = Net::DNS::RR->new(shift); print unpack "H*", Net::DNS::DomainName->new($r->owner)->canonical . $r->rdata';
  return Buffer.from(tool('perl', ['-MNet::DNS', '-e', script, record]), 'hex');
}

/** `ds` with the digest of type 3 of the DNSKEY `record`. */
export function gostDs(ds: string, record: string) {
  const digest = engine('dgst -md_gost94 -binary data', { data: digestInput(record) });
  return ds.replace(/\d+ \w+$/, `3 ${digest.toString('hex').toUpperCase()}`);
}

/** What Net::DNS takes the one signature of a keyset file to cover, and that signature. */
export function signedPart(file: string) {
  const script = `@all = Net::DNS::ZoneFile->new(shift)->read; ($sig) = grep { $_->type eq "RRSIG" } @all;
    print join " ", map { unpack "H*", $_ } $sig->_CreateSigData([grep { $_->type eq "DNSKEY" } @all]), $sig->sigbin`;
  const [data, signature] = tool('perl', ['-MNet::DNS::SEC', '-MNet::DNS::ZoneFile', '-e', script, file])
    .split(' ')
    .map((hex) => Buffer.from(hex, 'hex'));
  return { data, signature };
}
