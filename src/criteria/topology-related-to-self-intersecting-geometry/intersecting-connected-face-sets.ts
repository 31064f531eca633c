import { inclusive } from '../../measure/proximity/shell-contact.js';
import { boxOfShell } from '../../measure/shells/shell-placement.js';
import { measureShellContact, SHELL_INTERFERENCE } from '../contact-extreme.js';
import { pairCriterion } from '../criterion.js';

export const intersectingConnectedFaceSets = pairCriterion({
  name: 'intersecting_connected_face_sets',
  clause: '7.4.94',
  parent: 'topology_related_to_self_intersecting_geometry',
  codes: [],
  summary: 'Two shells of one part cut or touch each other, so together they describe no valid volume.',
  remedy: 'Unite the bodies, move them apart, or make them components of an assembly.',
  measures: 'Each pair of shells in a part: whether a point of one is within the tolerance of a point of the other.',
  decisions: [
    'All shells of a part are paired, voids included. Different parts of an assembly are not compared.',
    'A distance equal to the tolerance is a defect.',
    'One place of contact is given for each pair.',
  ],
  attributes: { interference_tolerance: SHELL_INTERFERENCE },
  accuracy: 'length',
  inspectsDatums: false,
  elements: (part) => part.shells,
  box: boxOfShell,
  reach: ({ attributes }) => inclusive(attributes.interference_tolerance),
  measure: (first, second, { attributes }) => measureShellContact(first, second, attributes.interference_tolerance),
});
