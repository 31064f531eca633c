import type { ResolvedRequirement } from '../../requirement/requirement.js';
import { DATA_START, FILE_END, InstanceWriter } from '../../step/instance-writer.js';
import { writeRequirement } from './criteria.js';
import { ap242Header, writeProtocol } from './protocol.js';

/** A requirement as an ISO 10303-59 file, for a supplier who may check with other software. */
export function formatPart59Requirement(requirement: ResolvedRequirement): string {
  const out = new InstanceWriter(1);
  writeProtocol(out);
  writeRequirement(out, requirement, requirement.description ?? 'requirement');
  return ap242Header('ISO 10303-59 requirement', requirement.name ?? '') + DATA_START + out.take() + FILE_END;
}
