import { asKeysetError } from '../base/error.ts';
import type { PullRequest } from '../run/host.ts';
import type { Options } from '../config/options.ts';
import { formatMarkdown } from '../report/markdown.ts';
import type { Report } from '../report/model.ts';
import type { ExitStatus } from '../report/outcome.ts';
import { Api, BODY_BYTES, type Post } from './api.ts';
import { jobId, markerOf } from './identity.ts';

/** Keeps this job's comment current. Gives a warning where it cannot: the verdict does not depend on it. */
export async function updateComment(
  report: Report,
  exitStatus: ExitStatus,
  options: Options,
  pullRequest: PullRequest | undefined,
): Promise<string | undefined> {
  if (pullRequest?.number === undefined || !process.env.GITHUB_REPOSITORY) return undefined;
  const api = new Api(options.secrets, 'pull-requests: write, which a pull request from a fork never has');
  const path = `issues/${pullRequest.number}/comments`;
  const marker = markerOf(jobId(options));
  const body = `${marker}\n${formatMarkdown(report, exitStatus, BODY_BYTES)}`;
  try {
    const own = await api.findOwn(await api.list<Post & { id: number }>(path), marker);
    if (!own) await api.write('POST', path, { body });
    else if (own.body !== body) await api.write('PATCH', `issues/comments/${own.id}`, { body });
    return undefined;
  } catch (error) {
    return `No comment was posted. ${asKeysetError(error).reason} The summary says the same.`;
  } finally {
    api.close();
  }
}
