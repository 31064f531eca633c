import type { CriterionResult, ReportNotice, Status, Verdict } from './report.js';

export function statusOf(defectCount: number, notInspectedCount: number): Status {
  return defectCount > 0 ? 'fail' : notInspectedCount > 0 ? 'incomplete' : 'pass';
}

export function verdictOf(results: readonly CriterionResult[], notices: readonly ReportNotice[]): Verdict {
  const errors = results.filter(({ severity }) => severity === 'error');
  if (errors.some(({ status }) => status === 'fail')) return 'fail';
  if (errors.some(({ status }) => status === 'incomplete') || notices.some(({ incomplete }) => incomplete))
    return 'incomplete';
  return results.some(({ status }) => status !== 'pass') ? 'warn' : 'pass';
}
