import type { Question, Reply } from '../records/message.ts';
import type { Name } from '../records/name.ts';

export interface Server {
  /** A resolver has no name, and nor has a root hint that is only an address. */
  name: Name | undefined;
  /** An IP address, or a resolver's `address#port` or URL. */
  address: string;
}

/** A query that got no reply. `no-route` is this machine's lack, not the server's. */
export interface Failure {
  failure: 'timeout' | 'no-route' | 'error';
  detail: string;
}

export type Outcome = Reply | Failure;

/** The network, or a recording of it. `ask` never rejects. */
export interface Exchange {
  ask(address: string, question: Question): Promise<Outcome>;
  close(): Promise<void>;
}

export function isFailure(outcome: object): outcome is Failure {
  return 'failure' in outcome;
}

/** An older recording lacks the questions that were not asked then, which is no fault of a server. */
export const UNRECORDED: Failure = { failure: 'error', detail: 'not in the recording' };

export function isUrl(address: string): boolean {
  return address.startsWith('https://');
}

/** A URL shows only its host: its path can be an account's token. */
export function describeServer({ name, address }: Server): string {
  if (isUrl(address)) return `the resolver ${new URL(address).origin}`;
  return name === undefined ? address : `${name} (${address})`;
}
