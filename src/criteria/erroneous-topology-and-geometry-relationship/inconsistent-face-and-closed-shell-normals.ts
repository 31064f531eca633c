import { Undecidable } from '../../errors.js';
import { inwardFacesOf } from '../../measure/shells/inward-faces.js';
import type { Face, Shell } from '../../model/topology-elements.js';
import { customCriterion } from '../criterion.js';
import { INWARD_VOID_OPTION } from '../inward-voids.js';
import type { Measurement } from '../measurement.js';
import { gather } from '../worst-of.js';

export const inconsistentFaceAndClosedShellNormals = customCriterion({
  name: 'inconsistent_face_and_closed_shell_normals',
  clause: '7.4.27',
  parent: 'erroneous_topology_and_geometry_relationship',
  codes: ['G-SH-IT'],
  summary: 'A face looks into the volume that its shell encloses, so volumes and Boolean operations come out wrong.',
  remedy: 'Reverse the face, or the whole body if all its faces are reported, and export again.',
  measures: 'Each face of a closed shell: whether its normal points into the finite region that the shell bounds.',
  decisions: [
    'The normal follows from the surface and the sense flags. The direction of the loops plays no part.',
    'A shell is judged as it is written, before a solid reverses it to make a void.',
    'A shell with a rim has no inside, and its faces are not inspected.',
    'With accept_inward_void_shells, the faces of a void may all point either way; if they differ, the fewer are reported.',
  ],
  options: INWARD_VOID_OPTION,
  inspect: (part, { options }, log) => {
    const solids = options.accept_inward_void_shells ? part.solids : [];
    const voids = gather(solids, (solid) => solid.voids).results.flat();
    const eitherWay = new Set(voids.filter(({ orientation }) => !orientation).map(({ shell }) => shell));
    const findings = new Map<Face, Measurement>();
    for (const shell of part.shells) {
      const faces = log.attempt([shell], () => (shell.type === 'closed_shell' ? shell.faces : [])) ?? [];
      if (faces.length === 0) continue;
      const judge = judgeOf(shell, part.epsilon, eitherWay.has(shell));
      for (const { face } of faces) {
        const [known, found] = [findings.get(face), judge(face)];
        if (!known || known === SOUND || found.defect) findings.set(face, found);
      }
    }
    findings.forEach((measurement, face) => {
      log.count(face);
      log.record([face], () => measurement);
    });
  },
});

const SOUND: Measurement = { defect: false };
const DOUBTFUL: Measurement = { defect: false, undecided: 'rays from it disagree about which side is inside' };

function judgeOf(shell: Shell, epsilon: number, eitherWay: boolean): (face: Face) => Measurement {
  try {
    const { inward, doubtful } = inwardFacesOf(shell, epsilon);
    const inwardIsRight = eitherWay && 2 * inward.size > shell.faces.length - doubtful.size;
    return (face) => (doubtful.has(face) ? DOUBTFUL : inward.has(face) === inwardIsRight ? SOUND : { defect: true });
  } catch (error) {
    if (!(error instanceof Undecidable)) throw error;
    return () => ({ defect: false, undecided: error.message });
  }
}
