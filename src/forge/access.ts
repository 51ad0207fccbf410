import type { Command, Ended } from '../system/command.ts';
import type { HttpClient, HttpRequest, HttpResponse } from '../system/http.ts';

/** The use of the forge's token, as custody's `Secrets` gives it. */
export interface ForgeAccess {
  has(name: 'github-token'): boolean;
  sendToForge(client: HttpClient, url: string, request: HttpRequest): Promise<HttpResponse>;
  runGitWithToken(command: Command): Promise<Ended>;
}
