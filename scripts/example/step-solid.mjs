// Writes one solid as a STEP file. Faces share a vertex or an edge by naming the same points.

export const add = (a, b, factor = 1) => a.map((value, axis) => value + factor * b[axis]);
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const ZERO = [0, 0, 0];
const unit = (a) => add(ZERO, a, 1 / Math.hypot(...a));

/** In a loop, between two corners: an arc through this point. Without one, the corners are joined by a line. */
export const arcVia = (point) => ({ type: 'arc', points: [point] });
/** In a loop, between two corners: a cubic Bezier curve with these inner control points. */
export const cubicVia = (first, second) => ({ type: 'cubic', points: [first, second] });

const isCorner = (step) => Array.isArray(step);
const real = (value) => (Math.abs(value) < 1e-13 ? 0 : value).toFixed(13).replace(/0+$/, '');
const reals = (values) => `(${values.map(real).join(',')})`;
const list = (references) => `(${references.join(',')})`;
const flag = (value) => (value ? '.T.' : '.F.');
const keyOf = (points) => points.map((point) => point.map((value) => Math.round(value * 1e8))).join(';');

export function reversed(loop) {
  const steps = loop.map((step) => (isCorner(step) ? step : { ...step, points: step.points.toReversed() }));
  return [steps[0], ...steps.slice(1).reverse()];
}

/** The loop, run anticlockwise as seen from where `direction` points. */
export function facing(direction, loop) {
  const points = loop.flatMap((step) => (isCorner(step) ? [step] : step.points));
  const area = points.reduce((sum, point, at) => add(sum, cross(point, points[(at + 1) % points.length])), ZERO);
  return dot(area, direction) > 0 ? loop : reversed(loop);
}

export class StepSolid {
  #entities = [];
  #vertices = new Map();
  #edges = new Map();
  #faces = [];

  #entity(text) {
    return `#${this.#entities.push(text)}`;
  }

  #point(point) {
    return this.#entity(`CARTESIAN_POINT('',${reals(point)})`);
  }

  #direction(vector) {
    return this.#entity(`DIRECTION('',${reals(unit(vector))})`);
  }

  #placement(origin, axis, reference) {
    const parts = [this.#point(origin), this.#direction(axis), this.#direction(reference)];
    return this.#entity(`AXIS2_PLACEMENT_3D('',${parts.join(',')})`);
  }

  #vertex(point) {
    const key = keyOf([point]);
    if (!this.#vertices.has(key)) this.#vertices.set(key, this.#entity(`VERTEX_POINT('',${this.#point(point)})`));
    return this.#vertices.get(key);
  }

  #curve(type, points) {
    const [start, second, third] = points;
    if (type === 'line') {
      const vector = this.#entity(`VECTOR('',${this.#direction(add(second, start, -1))},1.)`);
      return this.#entity(`LINE('',${this.#point(start)},${vector})`);
    }
    if (type === 'cubic') {
      const controls = list(points.map((point) => this.#point(point)));
      return this.#entity(
        `B_SPLINE_CURVE_WITH_KNOTS('',3,${controls},.UNSPECIFIED.,.F.,.F.,(4,4),(0.,1.),.UNSPECIFIED.)`,
      );
    }
    // The circumcentre of the three points.
    const [a, b] = [add(second, start, -1), add(third, start, -1)];
    const axis = cross(a, b);
    const toCentre = add(ZERO, cross(add(add(ZERO, b, dot(a, a)), a, -dot(b, b)), axis), 0.5 / dot(axis, axis));
    const placement = this.#placement(add(start, toCentre), axis, add(ZERO, toCentre, -1));
    return this.#entity(`CIRCLE('',${placement},${real(Math.hypot(...toCentre))})`);
  }

  #orientedEdge(type, points) {
    const opposite = this.#edges.get(keyOf(points.toReversed()));
    if (opposite) return this.#entity(`ORIENTED_EDGE('',*,*,${opposite},.F.)`);
    const ends = [this.#vertex(points[0]), this.#vertex(points.at(-1))];
    const edge = this.#entity(`EDGE_CURVE('',${ends.join(',')},${this.#curve(type, points)},.T.)`);
    this.#edges.set(keyOf(points), edge);
    return this.#entity(`ORIENTED_EDGE('',*,*,${edge},.T.)`);
  }

  #loop(steps) {
    const edges = steps.flatMap((step, at) => {
      if (!isCorner(step)) return [];
      const [next, afterNext] = [1, 2].map((ahead) => steps[(at + ahead) % steps.length]);
      if (isCorner(next)) return [this.#orientedEdge('line', [step, next])];
      return [this.#orientedEdge(next.type, [step, ...next.points, afterNext])];
    });
    return this.#entity(`EDGE_LOOP('',${list(edges)})`);
  }

  /** An elementary surface, such as `CYLINDRICAL_SURFACE`, with its radii and angles. */
  surface(type, { origin, axis, reference }, ...sizes) {
    return this.#entity(`${type}(${["''", this.#placement(origin, axis, reference), ...sizes.map(real)].join(',')})`);
  }

  /** A bicubic Bezier patch. */
  patch(rows) {
    const net = list(rows.map((row) => list(row.map((point) => this.#point(point)))));
    return this.#entity(
      `B_SPLINE_SURFACE_WITH_KNOTS('',3,3,${net},.UNSPECIFIED.,.F.,.F.,.F.,(4,4),(4,4),(0.,1.),(0.,1.),.UNSPECIFIED.)`,
    );
  }

  /** The first loop is the outer one. Each has the face on its left, seen from outside the solid. */
  face(surface, sameSense, ...loops) {
    const bounds = loops.map((loop, index) =>
      this.#entity(`${index === 0 ? 'FACE_OUTER_BOUND' : 'FACE_BOUND'}('',${this.#loop(loop)},.T.)`),
    );
    this.#faces.push(this.#entity(`ADVANCED_FACE('',${list(bounds)},${surface},${flag(sameSense)})`));
  }

  /** A flat face; its loops may run either way. */
  flatFace(outward, outline, ...holes) {
    const reference = cross(outward, Math.abs(outward[1]) > 0.9 ? [1, 0, 0] : [0, 1, 0]);
    const plane = this.surface('PLANE', { origin: outline[0], axis: outward, reference });
    this.face(plane, true, facing(outward, outline), ...holes.map((hole) => reversed(facing(outward, hole))));
  }

  /** The whole file, in AP214, as one product. */
  finish({ fileName, product, revision, description }) {
    const entity = (text) => this.#entity(text);
    const solid = entity(`MANIFOLD_SOLID_BREP('',${entity(`CLOSED_SHELL('',${list(this.#faces)})`)})`);
    const units = [
      entity('(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))'),
      entity('(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))'),
      entity('(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())'),
    ];
    const uncertainty = entity(
      `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-6),${units[0]},'distance_accuracy_value','')`,
    );
    const context = entity(
      `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${uncertainty}))` +
        `GLOBAL_UNIT_ASSIGNED_CONTEXT(${list(units)})REPRESENTATION_CONTEXT('','3D'))`,
    );
    const items = list([solid, this.#placement(ZERO, [0, 0, 1], [1, 0, 0])]);
    const shape = entity(`ADVANCED_BREP_SHAPE_REPRESENTATION('${product}',${items},${context})`);
    const application = entity("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
    entity(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
    const part = entity(
      `PRODUCT('${product}','${product}','',(${entity(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`,
    );
    entity(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${part}))`);
    const formation = entity(`PRODUCT_DEFINITION_FORMATION('${revision}','',${part})`);
    const stage = entity(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
    const definition = entity(`PRODUCT_DEFINITION('design','',${formation},${stage})`);
    entity(`SHAPE_DEFINITION_REPRESENTATION(${entity(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${shape})`);
    return [
      'ISO-10303-21;',
      'HEADER;',
      `FILE_DESCRIPTION(('${description}'),'2;1');`,
      `FILE_NAME('${fileName}','2026-12-21T00:00:00',(''),(''),'shapegate example','shapegate example','');`,
      "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
      'ENDSEC;',
      'DATA;',
      ...this.#entities.map((text, index) => `#${index + 1}=${text};`),
      'ENDSEC;',
      'END-ISO-10303-21;\n',
    ].join('\n');
  }
}
