import type { Location, Locator } from '../../criteria/location.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { InstanceWriter } from '../../step/instance-writer.js';
import { boolean, DERIVED, enumeration, list, real, reference, text, typed } from '../../step/write-values.js';
import { isAdmitted } from './elements.js';
import { inUnits } from './limits.js';
import { PRESCRIBED_LOCATIONS } from './prescribed-locations.js';
import type { Site } from './site.js';

/** Where results are being written. */
export interface ResultSheet {
  readonly out: InstanceWriter;
  readonly site: Site;
  /** What the result representation will list. */
  readonly items: string[];
}

const SUPERTYPES: Readonly<Partial<Record<string, string>>> = {
  point_on_edge_curve: 'point_on_curve',
  point_on_face_surface: 'point_on_surface',
  face_outer_bound: 'face_bound',
};

function isKindOf(type: string, prescribed: string): boolean {
  return type === prescribed || SUPERTYPES[type] === prescribed;
}

function isFinite(locator: Locator): boolean {
  return Object.values(locator)
    .flat()
    .every((field) => typeof field !== 'number' || Number.isFinite(field));
}

/** The location in the prescribed form, if it has one. A point on an edge will do where the edge is wanted. */
function asPrescribed(location: Location, prescribed: string, site: Site): Location | undefined {
  const { element, locator } = location;
  if (isKindOf(locator.type, prescribed)) {
    return isFinite(locator) && isAdmitted(site.file, element) && site.reaches(element) ? location : undefined;
  }
  const isTheElement = site.file.typesOf(element).some((type) => isKindOf(type, prescribed));
  return isTheElement ? { ...location, locator: { type: 'entity' } } : undefined;
}

/** The locations as the criterion's rule wants them, or nothing if they are not of its kinds and number. */
export function prescribedLocations(
  criterion: string,
  locations: readonly Location[],
  site: Site,
): Location[] | undefined {
  const kinds = PRESCRIBED_LOCATIONS[criterion];
  if (kinds?.length !== locations.length) return undefined;
  // No rule prescribes more than two, so these are all the orders there are.
  for (const ordered of [locations, locations.toReversed()]) {
    const fitted = ordered.flatMap((location, index) => asPrescribed(location, kinds[index], site) ?? []);
    if (fitted.length === kinds.length) return fitted;
  }
  return undefined;
}

/** Returns a reference to the location. New points, curves and edges are items; the nameless locators are not. */
export function writeLocation({ out, site, items }: ResultSheet, { element, locator }: Location): string {
  const basis = reference(element);
  const item = (...parameters: string[]): string => {
    const instance = out.add(locator.type, text(''), ...parameters);
    items.push(instance);
    return instance;
  };
  const nameless = (...parameters: (string | number)[]): string =>
    out.add(locator.type, basis, ...parameters.map(String));
  const direction = (name: string): string => enumeration(`${name}_parameter`);
  const trim = (t: number): string => list([typed('parameter_value', real(t))]);
  const vertex = (point: Vec3): string => {
    const coordinates = list(point.map((coordinate) => inUnits(coordinate, 'length', site.units)));
    return out.add('vertex_point', text(''), out.add('cartesian_point', text(''), coordinates));
  };

  switch (locator.type) {
    case 'entity':
    case 'place':
      return basis;
    case 'point_on_edge_curve':
      return item(DERIVED, real(locator.t), basis);
    case 'point_on_curve':
      return item(basis, real(locator.t));
    case 'point_on_face_surface':
      return item(DERIVED, real(locator.u), real(locator.v), basis);
    case 'point_on_surface':
      return item(basis, real(locator.u), real(locator.v));
    case 'trimmed_curve':
      return item(
        basis,
        trim(locator.from),
        trim(locator.to),
        boolean(locator.from <= locator.to),
        enumeration('parameter'),
      );
    case 'subedge':
      return item(vertex(locator.start), vertex(locator.end), basis);
    case 'b_spline_curve_knot_locator':
    case 'b_spline_curve_segment':
    case 'composite_curve_transition_locator':
      return nameless(locator.index);
    case 'b_spline_surface_knot_locator':
    case 'b_spline_surface_strip':
      return nameless(locator.index, direction(locator.direction));
    case 'b_spline_surface_patch':
      return nameless(locator.uIndex, locator.vIndex);
    case 'rectangular_composite_surface_transition_locator':
      return nameless(direction(locator.direction), locator.uIndex, locator.vIndex);
    case 'boundary_curve_of_b_spline_or_rectangular_composite_surface':
      return nameless(enumeration(locator.side));
  }
}
