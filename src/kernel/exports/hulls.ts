import { Direction } from '../base/direction';
import { postRecord } from '../base/mailbox';
import { borrow, giveBack, NO_NUMBERS, Numbers } from '../base/numbers';
import { Vec3 } from '../base/vector';
import { DirectionCone } from '../hulls/direction-cone';
import { SurfaceHull } from '../hulls/surface-hull';
import { Extent, SurfacePiece } from '../hulls/surface-piece';
import { Rectangle } from '../surfaces/parameter-plane';
import { Surface } from '../surfaces/surface';

const axis = new Vec3();
const extent = new Extent();
const rectangle = new Rectangle();
const cone = new DirectionCone();

export function newSurfacePiece(surface: Surface, u0: f64, u1: f64, v0: f64, v1: f64): SurfacePiece {
  return new SurfacePiece(surface, new Rectangle().set(u0, u1, v0, v1));
}

export function pieceAdvancesSteadily(piece: SurfacePiece, cosine: f64): bool {
  return piece.advancesSteadily(cosine);
}

/** The list has the parts of one rectangle on the sides of the seams, each as u0, u1, v0, v1. */
export function partsAdvanceSteadily(surface: Surface, parts: Numbers, cosine: f64): bool {
  const hull = new SurfaceHull(surface);
  for (let at = 0; at < parts.length; at += 4)
    hull.add(rectangle.set(parts[at], parts[at + 1], parts[at + 2], parts[at + 3]));
  const isSteady = hull.advancesSteadily(cosine);
  hull.release();
  giveBack(parts);
  return isSteady;
}

export function piecesLieApart(a: SurfacePiece, b: SurfacePiece, reach: f64): bool {
  return a.liesApartFrom(b, reach);
}

export function gapBetweenPieces(a: SurfacePiece, b: SurfacePiece, x: f64, y: f64, z: f64): f64 {
  return a.gapAlong(axis.set(x, y, z), b);
}

export function extentOfPiece(piece: SurfacePiece, direction: Direction): void {
  postRecord(0, piece.extent(direction, extent));
}

export function marginOfPiece(piece: SurfacePiece): f64 {
  return piece.margin;
}

export function sampledNormalsOfPiece(piece: SurfacePiece): Numbers {
  return borrow().append(piece.normals);
}

/** This and the next post the axis of the narrowest cone, and give its cosine. */
export function coneOfTangents(piece: SurfacePiece, direction: Direction): f64 {
  return postCone(direction === Direction.U ? piece.inU : piece.inV);
}

export function coneOfUnits(units: Numbers): f64 {
  const cosine = postCone(units);
  giveBack(units);
  return cosine;
}

function postCone(units: Numbers): f64 {
  postRecord(0, cone.fit(units, NO_NUMBERS, 1, 1).axis);
  return cone.cosine;
}
