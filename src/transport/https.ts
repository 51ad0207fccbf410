import { causeOf } from '../base/error.ts';
import { HttpClient } from '../system/http.ts';
import { isFailure, type Outcome } from './exchange.ts';
import { GARBLED, replyTo, TIMEOUT } from './replies.ts';

const MEDIA_TYPE = 'application/dns-message';
const TIMEOUT_MS = 5000;

/** DNS over HTTPS (RFC 8484). */
export class HttpsChannel {
  private readonly client = new HttpClient(TIMEOUT_MS, 65535);

  private async post(url: string, query: Buffer): Promise<Outcome> {
    try {
      const { status, body } = await this.client.send(url, {
        method: 'POST',
        headers: { accept: MEDIA_TYPE, 'content-type': MEDIA_TYPE },
        body: query,
      });
      if (status !== 200) return { failure: 'error', detail: `HTTP status ${status}` };
      const reply = replyTo(query, body);
      return reply && !reply.message.truncated ? reply : GARBLED;
    } catch (error) {
      return causeOf(error) === TIMEOUT.detail ? TIMEOUT : { failure: 'error', detail: causeOf(error) };
    }
  }

  /** Tries twice: a server may close a kept-alive connection at any time. */
  async ask(url: string, query: Buffer): Promise<Outcome> {
    const first = await this.post(url, query);
    return isFailure(first) ? this.post(url, query) : first;
  }

  close(): void {
    this.client.close();
  }
}
