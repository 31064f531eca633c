import { Undecidable } from '../../errors.js';
import { facesOfSolid } from '../../measure/shape/contents.js';
import type { Entities } from '../../model/entities.js';
import type { Element, Part } from '../../model/part.js';
import type { RepresentationInfo } from '../../model/representation.js';
import { customCriterion, type Log } from '../criterion.js';
import { ADVANCED_FACE_RULES } from './rules/face-rules.js';
import { REPRESENTATION_TYPES, type RepresentationType } from './rules/representation-types.js';
import type { Rule } from './rules/rule.js';
import { SWEEP_RULES } from './rules/sweep-rules.js';

interface Breach {
  readonly rule: string;
  readonly message: string;
}

interface Entry {
  readonly element: Element;
  readonly breaches: Breach[];
  undecided: string | undefined;
}

/** Gathers the breaches of each element, since rules of several types may apply to one. */
class Audit {
  private readonly entries = new Map<number, Entry>();

  constructor(
    readonly entities: Entities,
    readonly log: Log,
  ) {}

  apply<Subject>(type: string, rules: readonly Rule<Subject>[], element: Element, subject: Subject): void {
    const entry = this.entries.get(element.id) ?? { element, breaches: [], undecided: undefined };
    this.entries.set(element.id, entry);
    for (const { label, demands, holds } of rules) {
      try {
        if (holds(subject, this.entities)) continue;
        const rule = `${type}.${label}`;
        if (entry.breaches.every((breach) => breach.rule !== rule))
          entry.breaches.push({ rule, message: `In ${type}, ${demands}.` });
      } catch (error) {
        if (!(error instanceof Undecidable)) throw error;
        entry.undecided ??= error.message;
      }
    }
  }

  report(): void {
    for (const { element, breaches, undecided } of this.entries.values()) {
      const measurements = breaches.map((details) => ({ defect: true, details }));
      for (const measurement of breaches.length > 0 ? measurements : [{ defect: false, undecided }]) {
        this.log.count(element);
        this.log.record([element], () => measurement);
      }
    }
  }
}

function auditRepresentation(
  audit: Audit,
  part: Part,
  representation: RepresentationInfo,
  type: string,
  rules: RepresentationType,
): void {
  const { entities, log } = audit;
  const other = (id: number): Element => ({ kind: 'other', id, representation: representation.id });
  audit.apply(type, rules.whole, other(representation.id), representation);
  const items = new Set(representation.items);
  for (const solid of part.solids.filter(({ id }) => items.has(id))) {
    audit.apply(type, rules.items, solid, solid.id);
    items.delete(solid.id);
    log.attempt([solid], () => {
      if (rules.voids) for (const { id } of solid.voids) audit.apply(type, rules.voids, other(id), id);
      if (rules.faces) for (const face of facesOfSolid(solid)) audit.apply(type, rules.faces, face, face);
    });
  }
  for (const id of items) {
    audit.apply(type, rules.items, other(id), id);
    if (!rules.members || !entities.is(id, 'geometric_set')) continue;
    const members = log.attempt([other(id)], () => entities.read(id, 'geometric_set').references(1));
    for (const member of members ?? []) audit.apply(type, rules.members, other(member), member);
  }
}

export const representationConformance = customCriterion({
  name: 'representation_conformance',
  codes: [],
  summary:
    'The shape breaks a rule of the representation type that the file declares, so a strict reader may refuse it.',
  remedy: 'Export again with settings that suit the shape, or report the rule to the maker of the exporter.',
  measures:
    'The WHERE rules of the faceted, elementary and advanced B-rep, geometrically bounded surface and wireframe, and ' +
    'curve-swept solid representations; those of every advanced face; and the formal and informal rules of swept solids.',
  decisions: [
    'A defect names the item, face, void or member of a set that breaks the rule. A rule on edges or vertices names the face.',
    'An entity that breaks several rules is counted and reported once for each.',
  ],
  inspect: (part, _settings, log) => {
    const { entities, epsilon } = part;
    const audit = new Audit(entities, log);
    for (const representation of part.representations) {
      for (const [type, rules] of Object.entries(REPRESENTATION_TYPES)) {
        if (entities.is(representation.id, type)) auditRepresentation(audit, part, representation, type, rules);
      }
    }
    for (const face of part.faces) {
      if (entities.is(face.id, 'advanced_face')) audit.apply('advanced_face', ADVANCED_FACE_RULES, face, face);
    }
    for (const solid of part.sweptSolids) {
      for (const [type, rules] of Object.entries(SWEEP_RULES)) {
        if (entities.is(solid.id, type)) audit.apply(type, rules, solid, { solid, epsilon });
      }
    }
    audit.report();
  },
});
