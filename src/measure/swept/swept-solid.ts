import type { SweptSolid } from '../../model/swept-solid.js';
import { measureDisk } from './disk.js';
import { measureExtrusion } from './extrusion.js';
import { measureRevolution } from './revolution.js';
import { measureSurfaceCurveSweep } from './surface-curve.js';
import type { SweptMeasures } from './swept-measures.js';

/** Points coincide within `epsilon`. @throws Undecidable if the sweep describes no simple solid. */
export function measureSweptSolid({ sweep }: SweptSolid, epsilon: number): SweptMeasures {
  switch (sweep.form) {
    case 'extrusion':
      return measureExtrusion(sweep);
    case 'revolution':
      return measureRevolution(sweep, epsilon);
    case 'surface curve':
      return measureSurfaceCurveSweep(sweep, epsilon);
    case 'disk':
      return measureDisk(sweep, epsilon);
  }
}
