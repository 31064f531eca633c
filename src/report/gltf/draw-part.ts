import { boxDiagonal, unionOfBoxes, type Box } from '../../geometry/box.js';
import { wholeArc, type Arc } from '../../geometry/curve.js';
import { isBounded, wholeRectangle } from '../../geometry/surface.js';
import { edgeArc, edgeBox } from '../../measure/edge-arc.js';
import type { Domain } from '../../measure/domain/domain.js';
import { faceDomain } from '../../measure/domain/face-domain.js';
import { surfaceDomain } from '../../measure/domain/surface-domain.js';
import { meshOf, type MeshQuality } from '../../measure/mesh/domain-mesh.js';
import { polylineOf } from '../../measure/mesh/polyline.js';
import type { SurfaceElement } from '../../model/geometry-elements.js';
import type { Part } from '../../model/part.js';
import { attempt } from './attempt.js';
import { Layer } from './layer.js';

/** What is drawn of a part, in its own frame. */
export interface Drawing {
  readonly triangles: Layer;
  readonly lines: Layer;
  readonly points: Layer;
  readonly unmeshed: number[];
}

/** With the deviation as a share of the part's size. A model of many faces is drawn coarser, to stay quick to turn. */
export function detailFor(faceCount: number): MeshQuality {
  if (faceCount < 500) return { deviation: 1e-4, angle: 0.3 };
  return faceCount < 10_000 ? { deviation: 4e-4, angle: 0.42 } : { deviation: 2e-3, angle: 0.8 };
}

export function drawPart(part: Part, detail: MeshQuality): Drawing {
  const drawing: Drawing = { triangles: new Layer(), lines: new Layer(), points: new Layer(), unmeshed: [] };
  const quality = { ...detail, deviation: detail.deviation * sizeOf(part) };
  drawSkin(part, quality, drawing);
  drawLines(part, quality, drawing.lines);
  for (const element of [...part.vertices, ...part.free.points]) {
    attempt(() => drawing.points.add(element.id, element.point, [0]));
  }
  return drawing;
}

function sizeOf({ edges, faces, free }: Part): number {
  const boxOfSurface = ({ geometry }: SurfaceElement): Box | undefined =>
    isBounded(geometry) ? geometry.box(wholeRectangle(geometry)) : undefined;
  const boxOfArc = (arc: Arc | undefined): Box | undefined => arc?.curve.box(arc.from, arc.to);
  const boxes = [
    ...edges.map((edge) => attempt(() => edgeBox(edge))),
    ...free.curves.map((curve) => attempt(() => boxOfArc(wholeArc(curve.geometry)))),
    ...free.surfaces.map((surface) => attempt(() => boxOfSurface(surface))),
    // A whole sphere or torus has no edges.
    ...(edges.length > 0 ? [] : faces.map((face) => attempt(() => boxOfSurface(face.surface)))),
  ];
  const size = boxDiagonal(
    unionOfBoxes(boxes.filter((box) => box !== undefined).filter((box) => box.every(Number.isFinite))),
  );
  return Number.isFinite(size) && size > 0 ? size : 1;
}

function drawSkin({ faces, free }: Part, quality: MeshQuality, { triangles, lines, unmeshed }: Drawing): void {
  const shade = (id: number, domain: Domain): boolean => {
    const mesh = meshOf(domain, quality);
    // A surface that has collapsed to a line or a point has vertices but no triangles, and leaves no hole.
    if (mesh.triangles.length === 0 && mesh.positions.length > 0) return true;
    return triangles.add(id, mesh.positions, mesh.triangles, mesh.normals);
  };
  for (const face of faces) if (!attempt(() => shade(face.id, faceDomain(face)))) unmeshed.push(face.id);
  for (const surface of free.surfaces) {
    const drawn = attempt(() => {
      const domain = surfaceDomain(surface);
      // An endless surface has no picture, and that is no failure.
      if (!domain) return true;
      for (const arc of domain.boundary) lines.addPolyline(surface.id, polylineOf(arc, quality).points);
      return shade(surface.id, domain);
    });
    if (!drawn) unmeshed.push(surface.id);
  }
}

function drawLines({ edges, loops, free }: Part, quality: MeshQuality, lines: Layer): void {
  for (const edge of edges) {
    // An edge whose curve is broken is shown as its chord, so that it can still be pointed at.
    const points =
      attempt(() => polylineOf(edgeArc(edge), quality).points) ?? attempt(() => [edge.start.point, edge.end.point]);
    lines.addPolyline(edge.id, points ?? []);
  }
  for (const loop of loops) {
    const corners = attempt(() =>
      loop.type === 'poly_loop'
        ? loop.edges.map(({ edge, orientation }) => (orientation ? edge.start : edge.end).point)
        : [],
    );
    if (corners) lines.addPolyline(loop.id, [...corners, ...corners.slice(0, 1)]);
  }
  for (const curve of free.curves) {
    const arc = attempt(() => wholeArc(curve.geometry));
    if (arc) lines.addPolyline(curve.id, attempt(() => polylineOf(arc, quality).points) ?? []);
  }
}
