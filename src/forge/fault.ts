import { asKeysetError } from '../base/error.ts';
import { finding, worstFirst } from '../checks/finding.ts';
import type { InputName } from '../config/inputs.ts';
import type { Report } from '../report/model.ts';

/** As bad input it fails the run whatever fail-on and ignore say, since nobody would hear of it otherwise. The status stays the zones'. */
export function withRefusal(report: Report, input: InputName, outcome: string, error: unknown): Report {
  const { message } = asKeysetError(error);
  const remedy = 'Once that is mended or over, run again.';
  const fault = finding('bad-input', `${outcome} ${message}`, { about: { place: { file: input } }, remedy });
  return { ...report, findings: worstFirst([...report.findings, fault]) };
}
