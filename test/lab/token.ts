import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Key } from './keys.ts';
import { cli, folder, tool, write } from './shell.ts';

export const MODULE = '/usr/lib/softhsm/libsofthsm2.so';
export const PIN = 'pin-Zq7xW93k';

/** A real SoftHSMv2 token. */
export class Token {
  readonly dir = join(folder(), 'tokens');
  readonly conf = write(join(this.dir, '../softhsm2.conf'), `directories.tokendir = ${this.dir}\nlog.level = ERROR\n`);
  readonly env = { SOFTHSM2_CONF: this.conf, PKCS11_PIN: PIN };

  constructor(readonly label = 'dns') {
    mkdirSync(this.dir);
    this.init(label);
  }

  init(label: string) {
    tool('softhsm2-util', ['--init-token', '--free', '--label', label, '--pin', PIN, '--so-pin', 'officer'], {
      env: this.env,
    });
  }

  pkcs11Tool(args: string[], token = this.label) {
    return tool('pkcs11-tool', ['--module', MODULE, '--token-label', token, '-l', '--pin', PIN, ...args], {
      env: this.env,
    });
  }

  generate(type: string, label: string, id?: string) {
    this.pkcs11Tool(['-k', '--key-type', type, '--label', label, ...(id ? ['--id', id] : [])]);
    return `pkcs11:token=${this.label};object=${encodeURIComponent(label)}`;
  }

  /** Runs keygen or keyfromlabel. */
  async keyFiles(args: string[], dir = folder()) {
    const { status, stdout, stderr } = await cli([...args, '-K', dir], { env: this.env });
    if (status !== 0) throw new Error(stderr);
    return new Key(dir, stdout.trim());
  }

  get packed() {
    return tool('sh', ['-c', 'tar -czf - -C "$0" . | base64', this.dir]);
  }
}
