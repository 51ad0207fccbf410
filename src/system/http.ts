// Loaded on first use, with undici.
import { EnvHttpProxyAgent, request } from 'undici';

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PATCH';
  headers: Record<string, string>;
  body?: Buffer | string | undefined;
}

export interface HttpResponse {
  status: number;
  headers: Record<string, string | string[] | undefined>;
  body: Buffer;
}

/** Honours HTTPS_PROXY, HTTP_PROXY and NO_PROXY, and follows no redirect. */
export class HttpClient {
  private readonly dispatcher: EnvHttpProxyAgent;

  constructor(
    private readonly timeoutMs: number,
    private readonly maxBytes: number,
  ) {
    // Some DNS servers speak only HTTP/2. Through a proxy, `requestTls` is what offers it.
    // A connection for each request in flight, so that none spends its time in a queue. The caller bounds them.
    const options = { allowH2: true, pipelining: 1, requestTls: { allowH2: true } };
    this.dispatcher = new EnvHttpProxyAgent(options);
  }

  async send(url: string, options: HttpRequest): Promise<HttpResponse> {
    const signal = AbortSignal.timeout(this.timeoutMs);
    // undici heeds the signal only once it has connected.
    const expired = new Promise<never>((_, reject) =>
      signal.addEventListener('abort', () => reject(new Error('no reply'))),
    );
    return Promise.race([expired, this.receive(url, options, signal)]);
  }

  private async receive(url: string, options: HttpRequest, signal: AbortSignal): Promise<HttpResponse> {
    const response = await request(url, { ...options, dispatcher: this.dispatcher, signal });
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > this.maxBytes) throw new Error('a reply that is too large');
      chunks.push(chunk);
    }
    return { status: response.statusCode, headers: response.headers, body: Buffer.concat(chunks) };
  }

  /** Idle connections would hold the process open. */
  close(): void {
    this.dispatcher.destroy().catch(() => undefined);
  }
}
