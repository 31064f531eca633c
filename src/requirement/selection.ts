import { CRITERIA, findCriterion } from '../criteria/catalogue.js';
import { CRITERION_CLASSES, lineageOf, type CriterionClass } from '../criteria/classes.js';
import type { CriterionDescription } from '../criteria/description.js';
import { quote, RequirementError, suggestion, type Path } from './refusal.js';

/** The criteria that one name stands for. */
export interface Selection {
  readonly name: string;
  readonly kind: 'criterion' | 'code' | 'class';
  readonly criteria: readonly CriterionDescription[];
}

const CODES_WITHOUT_COUNTERPART = ['G-CU-WV', 'G-SU-WV', 'G-SU-MU', 'G-ED-AN', 'G-ED-CL', 'G-FA-AN', 'G-FA-CL'];

export function isClass(name: string): name is CriterionClass {
  return Object.hasOwn(CRITERION_CLASSES, name);
}

/** Looks up a criterion, an abstract class or a SASIG code, in any letter case. */
export function selectCriteria(typed: string, path: Path = []): Selection {
  const words = typed.trim().split(/[\s_\p{Pd}]+/u);
  const name = words.join('_').toLowerCase();
  const criterion = findCriterion(name);
  if (criterion) return { name, kind: 'criterion', criteria: [criterion] };
  if (isClass(name)) {
    return { name, kind: 'class', criteria: CRITERIA.filter(({ parent }) => lineageOf(parent).includes(name)) };
  }

  const code = words.join('-').toUpperCase();
  const coded = CRITERIA.filter(({ codes }) => codes.includes(code));
  if (coded.length > 0) return { name: code, kind: 'code', criteria: coded };
  if (CODES_WITHOUT_COUNTERPART.includes(code)) {
    throw new RequirementError(
      path,
      `the SASIG code ${code} has no counterpart in ISO 10303-59 and cannot be checked.`,
    );
  }

  const known = [...CRITERIA.flatMap((each) => [each.name, ...each.codes]), ...Object.keys(CRITERION_CLASSES)];
  throw new RequirementError(path, `unknown criterion ${quote(typed)}. ${suggestion(typed, known)}`);
}
