// Generated from src/kernel/exports by `npm run generate:kernel`.

/** Where an object lies in the kernel's memory; 0 for none. */
export type Address = number;

export interface KernelExports {
  readonly memory: WebAssembly.Memory;
  newArc(curve: Address, from: number, to: number): Address;
  /** Posts the start, the end, the chord, the sag and the spread. */
  capsuleOfArc(arc: Address): void;
  boxOfArc(arc: Address): void;
  innerBreakOfArc(arc: Address): number;
  separationOfArcs(a: Address, b: Address): number;
  arcsMayRunTogether(a: Address, b: Address, reach: number, length: number): 0 | 1;
  newArcSet(addresses: Address): Address;
  nearestOnArcs(set: Address, x: number, y: number, z: number, limit: number): number;
  nearPairsOfArcs(set: Address, reach: number): Address;
  newApproachSearch(reach: number, accuracy: number, steps: number): Address;
  findApproach(search: Address, a: Address, b: Address): 0 | 1;
  /** Each strand in the list is the address of an arc, and the nodes at its two ends. */
  findSelfContacts(list: Address, horizon: number, reach: number, accuracy: number, steps: number): Address;
  traceOfArc(arc: Address, surface: Address): Address;
  largestDistanceOfTrace(trace: Address): number;
  footOfTrace(trace: Address, t: number): void;
  breaksOfTrace(trace: Address): Address;
  sampledGapOfTrace(trace: Address): number;
  gapBoundOfArc(arc: Address, surface: Address): number;
  /** Posts the parameter, the gap and the two feet. */
  findWidestGap(arc: Address, first: Address, second: Address, floor: number): void;
  surfacesMeetUniformly(arc: Address, first: Address, second: Address, inCurvatureToo: boolean): 0 | 1;
  newLine(): Address;
  newEllipse(semiAxis1: number, semiAxis2: number): Address;
  newCircle(radius: number): Address;
  newKnotVector(degree: number, knots: Address): Address;
  newBSplineCurve(range: Address, knots: Address, points: Address): Address;
  pieceOfBSplineCurve(curve: Address, from: number, to: number): Address;
  newOffsetCurve(basis: Address, offset: number): Address;
  newFlattenedCurve(basis: Address): Address;
  newMeridianCurve(basis: Address): Address;
  newIsoCurve(surface: Address, along: number, fixed: number): Address;
  newHostCurve(id: number, range: Address, degree: number): Address;
  newTrimmedCurve(id: number, range: Address, basis: Address, start: number, sense: number): Address;
  closeCurve(curve: Address): 0 | 1;
  evaluateCurve(curve: Address, t: number, order: number, side: number): void;
  projectOntoCurve(curve: Address, x: number, y: number, z: number): number;
  breaksOfCurve(curve: Address, from: number, to: number): Address;
  boxOfCurve(curve: Address, from: number, to: number): void;
  /** These two ask a curve of the host's for nothing but its points and breaks. */
  searchHostCurve(curve: Address, x: number, y: number, z: number, guess: number): number;
  sampleBoxOfHostCurve(curve: Address, from: number, to: number): void;
  descendCurve(curve: Address, x: number, y: number, z: number, start: number, low: number, high: number): number;
  lengthOfCurve(curve: Address, from: number, to: number, accuracy: number): number;
  newRange(start: number, end: number, period: number): Address;
  /**
   * `outline` has, for each loop, its position among the bounds, whether it is marked as outer and how many uses it has;
   * and after that, for each use, the address of its arc, whether it rises and whether it is a seam. With `withinSides`
   * the loops are holes in the whole surface, unless one of them wraps. `sides` are the arcs that then bound it too.
   */
  newDomain(surface: Address, sense: number, outline: Address, withinSides: boolean, sides: Address): Address;
  /** Posts its rectangle, how many arcs bound it, and whether it is closed all round. */
  factsOfDomain(domain: Address): void;
  boxOfDomain(domain: Address): void;
  tightRectangleOfDomain(domain: Address): void;
  loopCountOfDomain(domain: Address): number;
  /**
   * For each corner of a loop its u and v, the use that the step from it follows, and the parameters of that use's curve
   * at the step's ends. Posts the loop's rectangle, and its position among the bounds.
   */
  cornersOfLoop(domain: Address, index: number): Address;
  domainContains(domain: Address, u: number, v: number): 0 | 1;
  domainCovers(domain: Address, u: number, v: number): 0 | 1;
  classifyCell(domain: Address, u0: number, u1: number, v0: number, v1: number): number;
  interiorPointsOfDomain(domain: Address, count: number): Address;
  areaOfDomain(domain: Address): number;
  momentsOfDomain(domain: Address, x: number, y: number, z: number): Address;
  outerLoopsAgree(domain: Address): 0 | 1;
  holesAgree(domain: Address): 0 | 1;
  misplacedBounds(domain: Address, epsilon: number): Address;
  footOfBoundaryArc(domain: Address, arc: Address, t: number): void;
  /** Posts the two feet. */
  flanksOfBoundaryArc(domain: Address, arc: Address, t: number, length: number): void;
  findNearestOnBoundary(domain: Address, x: number, y: number, z: number, limit: number): 0 | 1;
  findFootOnSurface(domain: Address, x: number, y: number, z: number): void;
  findNearestOnDomain(domain: Address, x: number, y: number, z: number, limit: number): number;
  /** With a domain, the mailbox holds the shifts in u and v that lead to its parameters, and then the senses. */
  newRegion(surface: Address, u0: number, u1: number, v0: number, v1: number, domain: Address): Address;
  advancesSteadily(surface: Address, u0: number, u1: number, v0: number, v1: number, cosine: number): 0 | 1;
  /** This and the next post the two points that they find. */
  findSurfaceContact(region: Address, reach: number, factor: number): 0 | 1;
  findNormalReversal(region: Address, reach: number, shortestTangent: number, shortestNormal: number): 0 | 1;
  radiusOfWitness(width: number): number;
  domainIsBand(domain: Address, width: number): 0 | 1;
  domainIsNarrow(domain: Address, width: number): 0 | 1;
  surfaceIsNarrow(surface: Address, width: number): 0 | 1;
  patchIsNarrow(surface: Address, u0: number, u1: number, v0: number, v1: number, width: number): 0 | 1;
  domainsMayCoincide(a: Address, b: Address, limit: number): 0 | 1;
  /** Gives the domain that has the point of a contact, or nothing. Posts that point, and its foot on the other. */
  findOverlapOfDomains(a: Address, b: Address, tolerance: number): Address;
  /**
   * For each patch: its areas on the two domains, its witness on each (NaN without one), and the number of its
   * trapezoids; then for each of those u0, u1, and v at these on its lower and on its upper side.
   */
  findPatches(host: Address, other: Address, tolerance: number): Address;
  mailboxAddress(): number;
  bytesInUse(): number;
  /** Every address that the host holds is void after this. */
  emptyHeap(): void;
  lendList(length: number): Address;
  newList(length: number): Address;
  lengthOfList(list: Address): number;
  dataOfList(list: Address): number;
  giveListBack(list: Address): void;
  /** Without `values`, the search takes the samples itself. */
  maximizeHostFunction(
    breaks: Address,
    values: Address,
    samples: number,
    floor: number,
    noise: number,
    resolution: number,
  ): void;
  sampleParameters(breaks: Address, samples: number): Address;
  refinePeakOfHostFunction(from: number, to: number, t: number, value: number, resolution: number): void;
  findRootOfHostFunction(from: number, to: number, resolution: number): number;
  integrateHostFunction(breaks: Address, relative: number, absolute: number): number;
  /** The mailbox holds the start and then the steps. It gets the summit. */
  climbHostFunction(dimensions: number, value: number, resolution: number, enough: number): number;
  /** Each node is followed by its weight. */
  gaussLegendreRule(count: number): Address;
  newPlane(): Address;
  newCone(radius: number, semiAngle: number, slope: number): Address;
  newTorus(v: Address, majorRadius: number, minorRadius: number, crossesAxis: boolean): Address;
  newSphere(v: Address, radius: number): Address;
  newBSplineSurface(u: Address, v: Address, uKnots: Address, vKnots: Address, points: Address): Address;
  newOffsetSurface(basis: Address, offset: number): Address;
  newExtrusion(section: Address): Address;
  newRevolution(meridian: Address): Address;
  newHostSurface(id: number, u: Address, v: Address, uDegree: number, vDegree: number): Address;
  addPoleToSurface(surface: Address, fixed: number, at: number, x: number, y: number, z: number): void;
  /** Posts the periods in u and v. Each pole in the list is its fixed direction, its parameter and its point. */
  examineSidesOfSurface(surface: Address, size: number): Address;
  /** The diagonal of the box around a spline's control points. */
  sizeOfNet(surface: Address): number;
  evaluateSurface(surface: Address, u: number, v: number, order: number, uSide: number, vSide: number): void;
  normalSignOfSurface(surface: Address, v: number): number;
  projectOntoSurface(surface: Address, x: number, y: number, z: number): void;
  projectOntoSurfaceFrom(surface: Address, x: number, y: number, z: number, u: number, v: number): void;
  /** These two ask a surface of the host's for nothing but its points, breaks and boxes. */
  searchHostSurface(surface: Address, x: number, y: number, z: number): void;
  descendHostSurface(surface: Address, x: number, y: number, z: number, u: number, v: number): void;
  descendSurface(
    surface: Address,
    x: number,
    y: number,
    z: number,
    u: number,
    v: number,
    u0: number,
    u1: number,
    v0: number,
    v1: number,
  ): void;
  breaksOfSurface(surface: Address, direction: number, from: number, to: number): Address;
  boxOfSurface(surface: Address, u0: number, u1: number, v0: number, v1: number): void;
  patchOfSurface(surface: Address, u0: number, u1: number, v0: number, v1: number): Address;
  isoPointsOfSurface(surface: Address, along: number, fixed: number): Address;
  newKnotCrossing(surface: Address, direction: number, position: number, side: number, order: number): Address;
  shortestLegOfCrossing(crossing: Address): number;
  crossingStops(crossing: Address): 0 | 1;
  evaluateCrossing(crossing: Address, t: number, side: number): 0 | 1;
}
