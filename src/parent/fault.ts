/** Why a request did not get through, in whole sentences. */
export interface Fault {
  message: string;
  remedy: string;
}

export function isFault(value: object): value is Fault {
  return 'remedy' in value;
}

/** What the other side took, a sentence each. None where it had the wanted set already. */
export interface Sent {
  sent: string[];
}
