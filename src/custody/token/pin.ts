/** A PIN may hold spaces, even at its ends, but a line end comes from the file or the command that gave it. */
export function parsePin(text: string | undefined): string | undefined {
  return text?.replace(/[\r\n]+$/, '') || undefined;
}
