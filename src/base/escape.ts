// File names and server replies are untrusted. Each renderer passes them through here, so that they stay text.

/** One line for a terminal or a job log. The runner obeys `::` at the start of a line and `##[` anywhere in it. */
export function logLine(text: string): string {
  const inHex = (char: string): string => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return text
    .replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, inHex)
    .replace(/##\[/g, '##\\[')
    .replace(/^(\s*):(?=:)/, '$1\\:');
}

/** Inline Markdown. A zero-width space keeps GitHub from making a mention, an issue link or a web link. */
export function markdownText(text: string): string {
  return logLine(text)
    .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char] ?? '')
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replace(/[@#](?=\w)|:(?=\/\/)|\bwww(?=\.)/gi, '$&&#8203;');
}

/** Records and diagrams never hold a backtick, unless a report was tampered with. */
export function codeBlock(lines: readonly string[], language = 'text'): string {
  return [`\`\`\`${language}`, ...lines.map((line) => logLine(line).replaceAll('`', "'")), '```'].join('\n');
}

export function mermaidText(text: string): string {
  return text.replace(/[^\w .,/-]/g, '_');
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).replace(/##\[/g, '#\\u0023[')}\n`;
}

/** As `toJson`, a zone at a time, since the whole text of thousands would be in memory several times over. */
export function* jsonPieces(report: { zones: readonly unknown[] }): Generator<string> {
  const [head, tail] = toJson({ ...report, zones: [] }).split('\n  "zones": []');
  yield `${head ?? ''}\n  "zones": [`;
  for (const [index, zone] of report.zones.entries())
    yield `${index > 0 ? ',' : ''}\n${toJson(zone).trimEnd()}`.replaceAll('\n', '\n    ');
  yield `${report.zones.length > 0 ? '\n  ' : ''}]${tail ?? ''}`;
}
