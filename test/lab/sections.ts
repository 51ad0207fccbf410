import { join } from 'node:path';
import type { Key } from './keys.ts';
import { DAY, folder, iso, read, seconds, stamp, tool, write } from './shell.ts';

export const START = seconds() - 60;
export const day = (count: number) => START + count * DAY;

/** The keys from each day on, as Knot or BIND would ask for them. */
export function requestText(days: [number, Key[]][], dialect = 'knot') {
  const header = (count: number) => `;; KeySigningRequest 1.0 ${dialect === 'knot' ? day(count) : stamp(day(count))}`;
  const lines = days.flatMap(([count, keys]) => [
    header(count),
    ...keys.map(({ record }) => record.replace(' IN ', ' 3600 IN ')),
  ]);
  return `${[...lines, `;; KeySigningRequest 1.0 generated at ${iso(START)} by a test`].join('\n')}\n`;
}

export const requestFile = (...args: Parameters<typeof requestText>) =>
  write(join(folder(), 'request'), requestText(...args));

/** A response's sections as text, and what Net::DNS::SEC makes of each. It throws if a signature does not verify at its section's start. */
export function perlSections(file: string) {
  const script = `
    use Net::DNS::SEC; use JSON::PP;
    my @all = map { Net::DNS::RR->new($_) } grep { /^[^;]/ } <STDIN>;
    my %out = (zsks => [], ksks => [], cds => [], cdnskey => [], signers => []);
    my @keys = grep { $_->type eq 'DNSKEY' } @all;
    push @{ $out{ $_->type eq 'DNSKEY' ? ($_->sep ? 'ksks' : 'zsks') : lc $_->type } }, 0 + $_->keytag for grep { $_->type ne 'RRSIG' } @all;
    for my $sig (grep { $_->type eq 'RRSIG' } @all) {
      $sig->verify([grep { $_->type eq $sig->typecovered } @all], \\@keys) or die $sig->vrfyerrstr;
      push @{ $out{signers} }, 0 + $sig->keytag if $sig->typecovered eq 'DNSKEY';
      $out{expiry} = 0 + $sig->sigexpiration;
    }
    @$_ = sort { $a <=> $b } @$_ for grep { ref } values %out;
    print encode_json \\%out;`;
  return read(file)
    .split(/^(?=;;)/m)
    .slice(0, -1)
    .map((text) => {
      const date = text.split(' ')[3];
      const time =
        date.length < 14
          ? Number(date)
          : Date.parse(date.replace(/(....)(..)(..)(..)(..)/, '$1-$2-$3T$4:$5:') + 'Z') / 1000;
      return { text, time, ...JSON.parse(tool('faketime', [`@${time}`, 'perl', '-e', script], { input: text })) };
    });
}
