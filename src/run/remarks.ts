// What a run says of its inputs before it judges a zone.
import { KeysetError } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { INPUTS, SECRET_INPUTS } from '../config/inputs.ts';
import type { Options } from '../config/options.ts';
import { describeStray, fitsNothing } from '../crypto/naming.ts';
import type { GivenKey } from '../custody/keyring.ts';
import { labelsOf, type Name } from '../records/name.ts';
import { guessedZone, zoneOfName } from '../zone/file-names.ts';
import type { KeyStore } from '../zone/files.ts';

/** What was passed over or guessed among the files of `keys`. */
export function remarksOn({ raw = [], unnamed = [] }: KeyStore, asked: readonly Name[], prefix: string): Finding[] {
  const skipped = raw.map((file) =>
    finding('input-unused', 'The zone file is in the raw format, so it was not read.', {
      about: { place: { file } },
      severity: 'warning',
      remedy: 'Convert it with named-compilezone -f raw -F text, or give keys a glob that leaves it out.',
    }),
  );
  const guessed = unnamed.flatMap(({ path, named, zone, unnamed: place }) => {
    const byName = zoneOfName(path, prefix) === zone;
    if (asked.includes(zone) && (byName || named)) return [];
    // Few people run a top-level domain, and many call a file db.example.
    const severity = !byName || labelsOf(zone).length < 2 ? ('warning' as const) : undefined;
    const message = guessedZone(zone, byName ? undefined : 'since that is the one zone of the run');
    return finding('zone-guessed', message, { about: { place }, severity });
  });
  return [...skipped, ...guessed];
}

export function emptySecrets({ keys, outputDir, secrets }: Options, inAction: boolean): Finding[] {
  const names = SECRET_INPUTS.filter((name) => secrets.isEmpty(name));
  if (names.length === 0) return [];
  const spelled = names.map((name) =>
    inAction || INPUTS[name].kind !== 'secret' ? name : `${name} (${INPUTS[name].value})`,
  );
  const reason = `${listed(spelled)} ${names.length > 1 ? 'are' : 'is'} empty: the secret does not exist, or this is a pull request from a fork, which gets none.`;
  const signs = keys.length === 0 || outputDir !== undefined;
  const needed = names.some((name) =>
    name === 'private-keys' || name === 'pkcs11-uri' ? signs : name !== 'tsig-key' && secrets.has('pkcs11-uri'),
  );
  if (needed) throw new KeysetError(`${reason} Check the secret's name, or leave the input out.`);
  return [finding('secret-empty', `${reason} The run went on without it.`)];
}

/** A rollover removes a key's files, and cannot remove it from the secret. Otherwise such a key is a mistake. */
export function unusedKey(key: GivenKey, rolls: boolean): Finding {
  if (!rolls) throw fitsNothing(key, key.place);
  return finding('private-key-unused', describeStray(key), { about: { place: key.place } });
}
