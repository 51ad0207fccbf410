// Runs the bundled Action as GitHub's runner does: from a copy with no node_modules, with INPUT_* and the GITHUB_* files.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { folder, NODES, read, REPO, start, write } from './shell.ts';

const copy = folder();
for (const part of ['action.yml', 'dist', 'package.json'])
  cpSync(join(REPO, part), join(copy, part), { recursive: true });
export const manifest = parse(read(copy, 'action.yml'));

const unescape = (text: string) => text.replace(/%(0A|0D|3A|2C|25)/g, (code) => decodeURIComponent(code));

export interface Job {
  workspace?: string;
  node?: number;
  event?: { name: string; payload: object };
  env?: Record<string, string>;
}

export function startAction(inputs: Record<string, string>, { workspace = folder(), node = 24, event, env }: Job = {}) {
  const [files, temp] = [folder({ output: '', summary: '' }), folder()];
  for (const name of Object.keys(inputs))
    if (!(name in manifest.inputs)) throw new Error(`action.yml has no input ${name}`);
  const values = Object.entries<any>(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    inputs[name] ?? input.default?.replace('${{ github.token }}', 'job-token') ?? '',
  ]);
  const started = start(NODES[node], [join(copy, manifest.runs.main)], {
    cwd: workspace,
    env: {
      ...Object.fromEntries(values),
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace,
      GITHUB_OUTPUT: join(files, 'output'),
      GITHUB_STEP_SUMMARY: join(files, 'summary'),
      GITHUB_EVENT_NAME: event?.name ?? 'schedule',
      GITHUB_EVENT_PATH: write(join(files, 'event.json'), JSON.stringify(event?.payload ?? {})),
      RUNNER_TEMP: temp,
      ...env,
    },
  });
  return { ...started, files, temp };
}

export async function action(inputs: Record<string, string>, job?: Job) {
  const { done, files, temp } = startAction(inputs, job);
  const result = await done;
  const outputs = Object.fromEntries(
    [...read(files, 'output').matchAll(/^([\w-]+)<<(\S+)\n([^]*?)\n\2$/gm)].map(([, name, , value]) => [name, value]),
  );
  const lines = result.log.split(/\r\n?|\n/);
  // As the runner reads them: :: after white space, or else ##[ anywhere.
  const commands = lines.flatMap((line) => {
    const [, name, properties = '', text] =
      /^\s*::([\w-]+)(?: ([^]*?))?::([^]*)$/.exec(line) ?? /##\[([\w-]+)()\](.*)/.exec(line) ?? [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => [pair.split('=')[0], unescape(pair.slice(pair.indexOf('=') + 1))]);
    return name ? [{ name, text: unescape(text), ...Object.fromEntries(pairs) }] : [];
  });
  if (!outputs.report) throw new Error(`The Action set no outputs: ${result.log}`);
  const json = JSON.parse(read(outputs.report.startsWith('/') ? '/' : job!.workspace!, outputs.report));
  return {
    ...result,
    outputs,
    commands,
    temp,
    json,
    zone: json.zones[0],
    summary: read(files, 'summary'),
    masks: commands.filter(({ name }) => name === 'add-mask').map(({ text }) => text),
    errors: commands.filter(({ name }) => name === 'error'),
    warnings: commands.filter(({ name }) => name === 'warning'),
    /** The log as if the runner masked nothing. */
    shown: lines.filter((line) => !line.startsWith('::add-mask::')).join('\n'),
  };
}
