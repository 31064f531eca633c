import { approachesOfCells } from '../../geometry/approach/cell-to-cell.js';
import type { SurfaceCell } from '../../geometry/approach/surface-cell.js';
import { boxesMeet } from '../../geometry/box.js';
import type { Face } from '../../model/topology-elements.js';
import { faceDomain } from '../domain/face-domain.js';
import { facePoint } from './contact.js';
import type { ContactSearch } from './edge-contacts.js';
import { cellsOfDomain } from './face-cells.js';

/** Whether two flat cells need no search, because they are neighbours that do not fold back. */
export type CellExcuse = (a: SurfaceCell, b: SurfaceCell) => boolean;

/** Where two faces, or two parts of one, come within the tolerance away from their edges. */
export function searchInteriors(first: Face, second: Face, search: ContactSearch, excuses?: CellExcuse): boolean {
  const { tolerance, budget, visit } = search;
  const firstDomain = faceDomain(first);
  const secondDomain = faceDomain(second);
  const searchCells = (a: SurfaceCell, b: SurfaceCell): boolean => {
    budget.spend();
    if (!boxesMeet(a.box, b.box, tolerance)) return false;
    if (b.clears(a.shape.points, a.shape.margin + tolerance)) return false;
    if (a.clears(b.shape.points, b.shape.margin + tolerance)) return false;
    if (!a.isFlat) return a.halves.some((half) => searchCells(half, b));
    if (!b.isFlat) return b.halves.some((half) => searchCells(a, half));
    if (excuses?.(a, b)) return false;
    for (const approach of approachesOfCells(a, b, tolerance)) {
      if (!firstDomain.covers(approach.first) || !secondDomain.covers(approach.second)) continue;
      if (visit([facePoint(first, approach.first), facePoint(second, approach.second)])) return true;
    }
    return false;
  };
  const searchWithin = (cell: SurfaceCell): boolean =>
    !cell.isFlat && (searchCells(cell.halves[0], cell.halves[1]) || cell.halves.some(searchWithin));
  const { cells, tree } = cellsOfDomain(firstDomain);
  if (first === second) {
    return cells.some(searchWithin) || tree.selfPairs(tolerance, (i, j) => searchCells(cells[i], cells[j]));
  }
  const others = cellsOfDomain(secondDomain);
  return tree.pairsWith(others.tree, tolerance, (i, j) => searchCells(cells[i], others.cells[j]));
}
