// What editors, shells and web pages do to a text about example.test.
const Z = 'example.test.';

export const SAVED: Record<string, (text: string) => string | Buffer> = {
  'as it is': (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a BOM': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Latin-1 in a comment': (text) => Buffer.from(`; Schlüssel für März\n${text}`, 'latin1'),
  'other letter case': (text) =>
    text.replaceAll(Z, Z.toUpperCase()).replace(/ IN \w+ .*?(?= )/, (words) => words.toLowerCase()),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'blank lines': (text) => `\n\n${text.replaceAll('\n', '\n \n')}`,
  'no final dot or newline': (text) => text.replaceAll(Z, Z.slice(0, -1)).trimEnd(),
};
