/** Why a request did not get through, in whole sentences. */
export interface Fault {
  message: string;
  remedy: string;
}

export function isFault(value: object): value is Fault {
  return 'remedy' in value;
}
