import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { isUrl } from './exchange.ts';

/** Gives each address in one spelling, or undefined if the text is no address. */
export function parseAddress(text: string): string | undefined {
  if (/^(0|[1-9]\d{0,2})(\.(0|[1-9]\d{0,2})){3}$/.test(text))
    return text.split('.').every((part) => Number(part) < 256) ? text : undefined;
  const url = `http://[${text}]`;
  return /^[0-9a-f:.]+$/i.test(text) && URL.canParse(url) ? new URL(url).hostname.slice(1, -1) : undefined;
}

/** The address in the RDATA of an A or AAAA record. */
export function formatAddress(rdata: Buffer): string {
  if (rdata.length === 4) return rdata.join('.');
  return parseAddress(rdata.toString('hex').replace(/(.{4})(?!$)/g, '$1:')) ?? '::';
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < 1 || Number(text) > 65535)
    throw new KeysetError('The port must be a number from 1 to 65535.');
  return Number(text);
}

/** A host, with a port after `#`, `@` or `:` if it is not the usual one. An IPv6 address may stand in brackets. */
export function splitHost(text: string): { host: string; address: string | undefined; port?: string | undefined } {
  const bare = parseAddress(text.replace(/^\[(.*)\]$/, '$1'));
  if (bare !== undefined) return { host: text, address: bare };
  const [, host = text, port] = /^\[?(.*?)\]?[#@:](\d+)$/.exec(text) ?? [];
  return { host, address: parseAddress(host), port };
}

/** An https:// URL, or an address that may have a port. */
export function parseResolver(text: string): string {
  if (isUrl(text) && URL.canParse(text)) return text.replace(/\{\?dns\}$/, '');
  const { address, port } = splitHost(text);
  if (address !== undefined) return port === undefined ? address : `${address}#${parsePort(port)}`;
  // A URL may hold an account's token, so it is not quoted.
  const subject = text.includes('/') ? 'This' : quoted(text);
  throw new KeysetError(`${subject} is not a resolver. Give an IP address, address:port or an https:// URL.`);
}
