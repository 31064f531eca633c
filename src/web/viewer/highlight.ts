import {
  Box3,
  BufferGeometry,
  Group,
  Matrix3,
  Mesh,
  Points,
  Vector3,
  type Material,
  type Matrix4,
  type Object3D,
} from 'three';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { LineSegments2 } from 'three/addons/lines/LineSegments2.js';
import { LineSegmentsGeometry } from 'three/addons/lines/LineSegmentsGeometry.js';
import { detailOf, offsetToChords, type Detail } from './close-up.js';
import { inMesh, vectorsOf, type ShapeIndex, type Target } from './locate.js';
import { markers, TONE_COLOURS } from './markers.js';
import { boundsOf, placed, skinMaterial } from './model-scene.js';
import type { PartShape } from './read-glb.js';

/** The marks of one defect, and where to look for them, in the model's coordinates. */
export interface Highlight {
  readonly marks: Group;
  /** Around the worst place; left out of close-ups. */
  readonly ring: Object3D;
  readonly placement: Matrix4;
  readonly focus: Vector3;
  /** What to frame: the elements, with enough of the part around them to tell where they are. */
  readonly surroundings: Box3;
  readonly detail: Detail | undefined;
}

/** The side of the cube of its part that is shown around a defect, as a share of the part's diagonal. */
const CONTEXT = 0.4;
/** Beyond this many segments an outline is drawn thin, or it would cover its faces. */
const MANY_SEGMENTS = 1500;

export function highlight(index: ShapeIndex, target: Target): Highlight | undefined {
  const shape = index.partOf(target);
  const placement = shape?.placements[0];
  if (!shape || !placement) return undefined;
  const own = index.drawn(shape, target.elements);
  const related = index.drawn(shape, target.related);
  const places = placesOf(index, shape, target);
  const vertices = vectorsOf(shape.points, 'position', [...own.points, ...related.points]);
  const outline = vectorsOf(shape.lines, 'position', own.lines);
  const skin = vectorsOf(shape.triangles, 'position', own.triangles);
  const culprits = vectorsOf(shape.lines, 'position', related.lines);
  const extent = new Box3().setFromPoints([skin, outline, culprits, vertices, ...places].flat());
  const position = target.position && inMesh(shape, target.position);
  if (position) extent.expandByPoint(position);
  if (extent.isEmpty()) return undefined;

  const colour = TONE_COLOURS[target.tone];
  const focus = position ?? extent.getCenter(new Vector3());
  const gaps = places.filter((place) => place.length === 2).flat();
  const strong = [...culprits, ...gaps];
  const ring = markers(position ? [position] : [], 'ring', target.tone, 46);
  const isTint = related.triangles.length === 0 && related.lines.length > 0;
  const outlineWidth = skin.length === 0 ? 4 : outline.length > 2 * MANY_SEGMENTS || strong.length > 0 ? 1 : 2;
  const marks = placed(new Group(), placement).add(
    ...faceMarks(shape, own.triangles.concat(related.triangles), colour, isTint ? 0.3 : 0.75),
    ...lineMarks(outline, focus, colour, outlineWidth),
    ...lineMarks(strong, focus, colour, 4),
    markers([...vertices, ...places.flat(), ...endsOfLoneEdge(outline, skin)], 'dot', target.tone, 11),
    ring,
  );
  const detail = detailOf(places.at(0) ?? [], skin, extent, focus);
  return {
    marks,
    ring,
    placement,
    focus: focus.clone().applyMatrix4(placement),
    surroundings: contextOf(shape, focus).union(extent).applyMatrix4(placement),
    detail: detail && {
      centre: detail.centre.applyMatrix4(placement),
      span: detail.span.applyMatrix3(new Matrix3().setFromMatrix4(placement)),
    },
  };
}

function contextOf(shape: PartShape, focus: Vector3): Box3 {
  const bounds = boundsOf(shape);
  const side = CONTEXT * bounds.getSize(new Vector3()).length();
  // Moved toward the part's middle, so that a defect on a corner does not leave half the picture empty.
  const inward = bounds
    .getCenter(new Vector3())
    .sub(focus)
    .clampLength(0, side / 3);
  return new Box3().setFromCenterAndSize(inward.add(focus), new Vector3().setScalar(side)).intersect(bounds);
}

function endsOfLoneEdge(outline: readonly Vector3[], skin: readonly Vector3[]): Vector3[] {
  return skin.length === 0 && outline.length > 0 ? [outline[0], outline[outline.length - 1]] : [];
}

function placesOf(index: ShapeIndex, shape: PartShape, { places, anchor }: Target): Vector3[][] {
  const inPart = places.map((place) => place.map((point) => inMesh(shape, point)));
  const drawn = index.drawn(shape, anchor === undefined ? [] : [anchor]);
  if (inPart.at(0)?.length && drawn.triangles.length === 0) {
    const offset = offsetToChords(inPart[0][0], vectorsOf(shape.lines, 'position', drawn.lines));
    for (const point of inPart[0]) point.add(offset);
  }
  return inPart;
}

/** Faces are drawn twice: in full where they are in sight, and faintly through what hides them. */
function faceMarks({ triangles }: PartShape, vertices: readonly number[], color: string, opacity: number): Mesh[] {
  if (!triangles || vertices.length === 0) return [];
  const geometry = new BufferGeometry().setFromPoints(vectorsOf(triangles, 'position', vertices));
  const normals = new BufferGeometry().setFromPoints(vectorsOf(triangles, 'normal', vertices));
  geometry.setAttribute('normal', normals.getAttribute('position'));
  const common = { color, transparent: true, depthWrite: false, polygonOffsetFactor: 0.5, polygonOffsetUnits: 0 };
  return [
    skinMaterial({ ...common, opacity: opacity / 4, depthTest: false }),
    skinMaterial({ ...common, opacity }),
  ].map((material, order) => Object.assign(new Mesh(geometry, material), { renderOrder: 1 + order }));
}

function lineMarks(ends: readonly Vector3[], focus: Vector3, color: string, linewidth: number): LineSegments2[] {
  if (ends.length === 0) return [];
  const geometry = new LineSegmentsGeometry().setPositions(ends.flatMap((end) => end.clone().sub(focus).toArray()));
  const common = { color, linewidth, transparent: true, depthWrite: false };
  const hidden = new LineMaterial({ ...common, opacity: linewidth > 1 ? 0.55 : 0.2, depthTest: false });
  return [hidden, new LineMaterial(common)].map((material, order) => {
    const lines = Object.assign(new LineSegments2(geometry, material), { renderOrder: 3 + order });
    lines.position.copy(focus);
    return lines;
  });
}

/** Frees the graphics memory of marks that are no longer shown. */
export function discard(marks: Object3D): void {
  marks.removeFromParent();
  marks.traverse((object) => {
    if (!(object instanceof Mesh || object instanceof Points)) return;
    (object.geometry as BufferGeometry).dispose();
    (object.material as Material).dispose();
  });
}
