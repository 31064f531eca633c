import { cross, distance, normalize, subtract, type Vec3 } from '../../src/geometry/vector.js';

const X: Vec3 = [1, 0, 0];
const Z: Vec3 = [0, 0, 1];

export const real = (value: number) =>
  value
    .toExponential()
    .replace(/^(-?\d)e/, '$1.e')
    .toUpperCase();
export const reals = (values: readonly number[]) => `(${values.map(real).join()})`;
export const refs = (ids: readonly number[]) => `(${ids.map((id) => `#${id}`).join()})`;
export const flag = (value: boolean) => (value ? '.T.' : '.F.');

export interface UnitOptions {
  length?: 'mm' | 'cm' | 'm' | 'inch';
  angle?: 'radian' | 'degree';
  uncertainty?: number;
}

export interface KnotOptions {
  /** Every knot as often as it occurs. By default clamped, from 0 to 1 in equal steps. */
  knots?: readonly number[];
}

function knotLists(count: number, degree: number, given?: readonly number[]) {
  const spans = count - degree;
  const all =
    given ?? Array.from({ length: count + degree + 1 }, (_, i) => Math.min(Math.max(i - degree, 0), spans) / spans);
  const distinct = [...new Set(all)];
  return {
    multiplicities: `(${distinct.map((knot) => all.filter((k) => k === knot).length).join()})`,
    knots: reals(distinct),
  };
}

/**
 * Writes a STEP file for a test. Each method adds an entity and returns its number.
 *
 *     const step = new StepBuilder();
 *     step.part([box(step, [10, 20, 30]).solid]);
 *     const part = await loadPart(step);
 */
export class StepBuilder {
  private readonly lines: string[] = [];
  private readonly positions = new Map<number, Vec3>();
  private readonly definitions = new Map<number, number>();

  /** Any entity, as written after the equals sign: `add("PLANE('',#4)")`. */
  add(text: string) {
    return this.lines.push(text);
  }

  /** Rewrites an entity, or removes it if `text` is empty. */
  replace(id: number, text: string) {
    this.lines[id - 1] = text;
  }

  point(at: readonly number[]) {
    return this.add(`CARTESIAN_POINT('',${reals(at)})`);
  }

  direction(along: readonly number[]) {
    return this.add(`DIRECTION('',${reals(along)})`);
  }

  vector(along: readonly number[], magnitude = Math.hypot(...along)) {
    return this.add(`VECTOR('',#${this.direction(along)},${real(magnitude)})`);
  }

  axis(origin: Vec3, along: Vec3 = Z) {
    return this.add(`AXIS1_PLACEMENT('',#${this.point(origin)},#${this.direction(along)})`);
  }

  placement(
    origin: Vec3 = [0, 0, 0],
    axis: Vec3 = Z,
    reference: Vec3 = axis[1] === 0 && axis[2] === 0 ? [0, 1, 0] : X,
  ) {
    return this.add(
      `AXIS2_PLACEMENT_3D('',#${this.point(origin)},#${this.direction(axis)},#${this.direction(reference)})`,
    );
  }

  /** At `from` for the parameter 0, and at `to` for 1. */
  line(from: readonly number[], to: readonly number[]) {
    return this.add(`LINE('',#${this.point(from)},#${this.vector(to.map((value, i) => value - from[i]))})`);
  }

  circle(radius: number, placement = this.placement()) {
    return this.add(`CIRCLE('',#${placement},${real(radius)})`);
  }

  ellipse(a: number, b: number, placement = this.placement()) {
    return this.add(`ELLIPSE('',#${placement},${real(a)},${real(b)})`);
  }

  polyline(points: readonly (readonly number[])[]) {
    return this.add(`POLYLINE('',${refs(points.map((at) => this.point(at)))})`);
  }

  splineCurve(
    degree: number,
    points: readonly (readonly number[])[],
    options: KnotOptions & { weights?: readonly number[] } = {},
  ) {
    const { multiplicities, knots } = knotLists(points.length, degree, options.knots);
    const spline = `${degree},${refs(points.map((at) => this.point(at)))},.UNSPECIFIED.,.F.,.F.`;
    const withKnots = `${multiplicities},${knots},.UNSPECIFIED.`;
    if (!options.weights) return this.add(`B_SPLINE_CURVE_WITH_KNOTS('',${spline},${withKnots})`);
    return this.add(
      `(BOUNDED_CURVE()B_SPLINE_CURVE(${spline})B_SPLINE_CURVE_WITH_KNOTS(${withKnots})CURVE()GEOMETRIC_REPRESENTATION_ITEM()` +
        `RATIONAL_B_SPLINE_CURVE(${reals(options.weights)})REPRESENTATION_ITEM(''))`,
    );
  }

  /** A trim is a parameter or a point. */
  trimmedCurve(basis: number, from: number | Vec3, to: number | Vec3, sense = true) {
    const trim = (at: number | Vec3) =>
      typeof at === 'number' ? `(PARAMETER_VALUE(${real(at)}))` : `(#${this.point(at)})`;
    return this.add(`TRIMMED_CURVE('',#${basis},${trim(from)},${trim(to)},${flag(sense)},.UNSPECIFIED.)`);
  }

  /** A negative number is that curve reversed. */
  compositeCurve(curves: readonly number[], { type = 'COMPOSITE_CURVE', transition = 'CONTINUOUS' } = {}) {
    const segments = curves.map((id) =>
      this.add(`COMPOSITE_CURVE_SEGMENT(.${transition}.,${flag(id > 0)},#${Math.abs(id)})`),
    );
    return this.add(`${type}('',${refs(segments)},.F.)`);
  }

  pcurve(surface: number, curve2d: number) {
    const context = this.add(
      `(GEOMETRIC_REPRESENTATION_CONTEXT(2)PARAMETRIC_REPRESENTATION_CONTEXT()REPRESENTATION_CONTEXT('',''))`,
    );
    return this.add(`PCURVE('',#${surface},#${this.add(`DEFINITIONAL_REPRESENTATION('',(#${curve2d}),#${context})`)})`);
  }

  surfaceCurve(curve: number, pcurvesOrSurfaces: readonly number[]) {
    return this.add(`SURFACE_CURVE('',#${curve},${refs(pcurvesOrSurfaces)},.CURVE_3D.)`);
  }

  plane(placement = this.placement()) {
    return this.add(`PLANE('',#${placement})`);
  }

  cylindricalSurface(radius: number, placement = this.placement()) {
    return this.add(`CYLINDRICAL_SURFACE('',#${placement},${real(radius)})`);
  }

  conicalSurface(radius: number, semiAngle: number, placement = this.placement()) {
    return this.add(`CONICAL_SURFACE('',#${placement},${real(radius)},${real(semiAngle)})`);
  }

  sphericalSurface(radius: number, placement = this.placement()) {
    return this.add(`SPHERICAL_SURFACE('',#${placement},${real(radius)})`);
  }

  toroidalSurface(major: number, minor: number, placement = this.placement()) {
    return this.add(`TOROIDAL_SURFACE('',#${placement},${real(major)},${real(minor)})`);
  }

  /** `rows[i][j]`, with i along u. */
  splineSurface(
    [uDegree, vDegree]: readonly [number, number],
    rows: readonly (readonly Vec3[])[],
    options: { uKnots?: readonly number[]; vKnots?: readonly number[]; weights?: readonly (readonly number[])[] } = {},
  ) {
    const u = knotLists(rows.length, uDegree, options.uKnots);
    const v = knotLists(rows[0].length, vDegree, options.vKnots);
    const net = rows.map((row) => refs(row.map((at) => this.point(at)))).join();
    const spline = `${uDegree},${vDegree},(${net}),.UNSPECIFIED.,.F.,.F.,.F.`;
    const withKnots = `${u.multiplicities},${v.multiplicities},${u.knots},${v.knots},.UNSPECIFIED.`;
    if (!options.weights) return this.add(`B_SPLINE_SURFACE_WITH_KNOTS('',${spline},${withKnots})`);
    return this.add(
      `(BOUNDED_SURFACE()B_SPLINE_SURFACE(${spline})B_SPLINE_SURFACE_WITH_KNOTS(${withKnots})GEOMETRIC_REPRESENTATION_ITEM()` +
        `RATIONAL_B_SPLINE_SURFACE((${options.weights.map(reals).join()}))REPRESENTATION_ITEM('')SURFACE())`,
    );
  }

  vertex(at: Vec3) {
    const id = this.add(`VERTEX_POINT('',#${this.point(at)})`);
    this.positions.set(id, at);
    return id;
  }

  positionOf(vertex: number) {
    return this.positions.get(vertex) as Vec3;
  }

  /** Straight, unless a curve is given. */
  edge(start: number, end: number, curve = this.line(this.positionOf(start), this.positionOf(end)), sameSense = true) {
    return this.add(`EDGE_CURVE('',#${start},#${end},#${curve},${flag(sameSense)})`);
  }

  /** A negative number is that edge reversed. */
  loop(edges: readonly number[]) {
    return this.add(
      `EDGE_LOOP('',${refs(edges.map((id) => this.add(`ORIENTED_EDGE('',*,*,#${Math.abs(id)},${flag(id > 0)})`)))})`,
    );
  }

  polyLoop(points: readonly Vec3[]) {
    return this.add(`POLY_LOOP('',${refs(points.map((at) => this.point(at)))})`);
  }

  vertexLoop(vertex: number) {
    return this.add(`VERTEX_LOOP('',#${vertex})`);
  }

  /** A negative number is that loop reversed. The first is the outer one, unless `outer` is false. */
  face(surface: number, loops: readonly number[], { sameSense = true, outer = true } = {}) {
    const bounds = loops.map((id, i) =>
      this.add(`FACE${outer && i === 0 ? '_OUTER' : ''}_BOUND('',#${Math.abs(id)},${flag(id > 0)})`),
    );
    return this.add(`ADVANCED_FACE('',${refs(bounds)},#${surface},${flag(sameSense)})`);
  }

  /** The plane in which these points run anticlockwise. */
  planeThrough(points: readonly Vec3[]) {
    const [first] = points;
    const areas = points.map((at, i) => cross(subtract(at, first), subtract(points[(i + 1) % points.length], first)));
    const normal = areas.reduce((sum, area): Vec3 => [sum[0] + area[0], sum[1] + area[1], sum[2] + area[2]]);
    const other = points.find((at) => distance(at, first) > 0) as Vec3;
    return this.plane(this.placement(first, normalize(normal), normalize(subtract(other, first))));
  }

  closedShell(faces: readonly number[]) {
    return this.add(`CLOSED_SHELL('',${refs(faces)})`);
  }

  openShell(faces: readonly number[]) {
    return this.add(`OPEN_SHELL('',${refs(faces)})`);
  }

  /** Each void is a closed shell whose normals point out of the cavity. */
  solid(outer: number, voids: readonly number[] = []) {
    if (voids.length === 0) return this.add(`MANIFOLD_SOLID_BREP('',#${outer})`);
    return this.add(
      `BREP_WITH_VOIDS('',#${outer},${refs(voids.map((id) => this.add(`ORIENTED_CLOSED_SHELL('',*,#${id},.F.)`)))})`,
    );
  }

  /** A surface model of one open shell. */
  sheet(faces: readonly number[]) {
    return this.add(`SHELL_BASED_SURFACE_MODEL('',(#${this.openShell(faces)}))`);
  }

  geometricSet(members: readonly number[], type = 'GEOMETRIC_SET') {
    return this.add(`${type}('',${refs(members)})`);
  }

  lengthUnit(unit: UnitOptions['length'] = 'mm'): number {
    if (unit !== 'inch')
      return this.add(`(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(${{ mm: '.MILLI.', cm: '.CENTI.', m: '$' }[unit]},.METRE.))`);
    const factor = this.add(`LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#${this.lengthUnit()})`);
    return this.add(`(CONVERSION_BASED_UNIT('INCH',#${factor})LENGTH_UNIT()NAMED_UNIT(*))`);
  }

  context({ length = 'mm', angle = 'radian', uncertainty = 1e-7 }: UnitOptions = {}) {
    const lengthUnit = this.lengthUnit(length);
    let angleUnit = this.add('(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))');
    if (angle === 'degree') {
      const factor = this.add(`PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.0174532925),#${angleUnit})`);
      angleUnit = this.add(`(CONVERSION_BASED_UNIT('DEGREE',#${factor})NAMED_UNIT(*)PLANE_ANGLE_UNIT())`);
    }
    const measure = this.add(
      `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(uncertainty)}),#${lengthUnit},'distance_accuracy_value','')`,
    );
    return this.add(
      `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#${measure}))` +
        `GLOBAL_UNIT_ASSIGNED_CONTEXT(${refs([lengthUnit, angleUnit])})REPRESENTATION_CONTEXT('',''))`,
    );
  }

  /** A representation that belongs to no product. */
  representation(
    items: readonly number[],
    { type = 'SHAPE_REPRESENTATION', ...units }: UnitOptions & { type?: string } = {},
  ) {
    return this.add(`${type}('',${refs(items)},#${this.context(units)})`);
  }

  /** A product with these items as its shape. Returns the representation. */
  part(items: readonly number[], { name = 'part', ...options }: UnitOptions & { name?: string; type?: string } = {}) {
    const representation = this.representation(items, options);
    const application = this.add(`APPLICATION_CONTEXT('mechanical design')`);
    const product = this.add(
      `PRODUCT('${name}','${name}','',(#${this.add(`PRODUCT_CONTEXT('',#${application},'mechanical')`)}))`,
    );
    const formation = this.add(`PRODUCT_DEFINITION_FORMATION('','',#${product})`);
    const context = this.add(`PRODUCT_DEFINITION_CONTEXT('part definition',#${application},'design')`);
    const definition = this.add(`PRODUCT_DEFINITION('design','',#${formation},#${context})`);
    this.add(
      `SHAPE_DEFINITION_REPRESENTATION(#${this.add(`PRODUCT_DEFINITION_SHAPE('','',#${definition})`)},#${representation})`,
    );
    this.definitions.set(representation, definition);
    return representation;
  }

  /** The `product_definition` of what `part` or `assembly` returned. */
  definitionOf(part: number) {
    return this.definitions.get(part) as number;
  }

  /** A product that puts the origin of each part at a placement. Returns its representation. */
  assembly(components: readonly { part: number; at: number }[], options: UnitOptions & { name?: string } = {}) {
    const assembly = this.part(
      components.map(({ at }) => at),
      { name: 'assembly', ...options },
    );
    for (const { part, at } of components) {
      const usage = this.add(
        `NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#${this.definitionOf(assembly)},#${this.definitionOf(part)},$)`,
      );
      const motion = this.add(`ITEM_DEFINED_TRANSFORMATION('','',#${this.placement()},#${at})`);
      const relationship = this.add(
        `(REPRESENTATION_RELATIONSHIP('','',#${part},#${assembly})REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#${motion})SHAPE_REPRESENTATION_RELATIONSHIP())`,
      );
      this.add(
        `CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#${relationship},#${this.add(`PRODUCT_DEFINITION_SHAPE('','',#${usage})`)})`,
      );
    }
    return assembly;
  }

  text() {
    return stepText(this.lines.flatMap((line, i) => (line ? `#${i + 1}=${line};` : [])).join('\n'));
  }

  bytes() {
    return Buffer.from(this.text());
  }
}

/** A whole file around the text of a DATA section, which starts on line 8. */
export function stepText(data: string) {
  return [
    'ISO-10303-21;',
    'HEADER;',
    "FILE_DESCRIPTION((''),'2;1');",
    "FILE_NAME('test','2026-01-01T00:00:00',(''),(''),'','test builder','');",
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    'ENDSEC;',
    'DATA;',
    data,
    'ENDSEC;',
    'END-ISO-10303-21;\n',
  ].join('\n');
}
