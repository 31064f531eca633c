import { Box3, DirectionalLight, OrthographicCamera, Quaternion, Sphere, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

/** Where the camera looks, from which side, and how many mm fit from the bottom of the picture to its top. */
export interface View {
  readonly target: Vector3;
  readonly direction: Vector3;
  readonly height: number;
}

const UP = new Vector3(0, 0, 1);
export const HOME_DIRECTION = new Vector3(1, -1.25, 0.85).normalize();

const FLIGHT_MS = 650;
const MARGIN = 1.22;

/** An orthographic camera, as in CAD: it zooms from a metre to a micrometre with nothing cut off in front. */
export class CameraRig {
  readonly camera = new OrthographicCamera();
  readonly #controls: OrbitControls;
  readonly #sphere: Sphere;
  readonly #onChange: () => void;
  #aspect = 1;
  #flight = 0;

  constructor(surface: HTMLElement, bounds: Box3, onChange: () => void) {
    this.#sphere = bounds.getBoundingSphere(new Sphere());
    this.#sphere.radius ||= 1;
    this.#onChange = onChange;
    this.camera.up.copy(UP);
    for (const [intensity, ...from] of [
      [2.1, -0.55, 0.9, 0.9],
      [0.45, 0.7, -0.3, 0.8],
    ]) {
      const light = new DirectionalLight('#fff', intensity);
      light.position.fromArray(from);
      this.camera.add(light, light.target);
    }
    this.#controls = new OrbitControls(this.camera, surface);
    this.#controls.zoomToCursor = true;
    this.#controls.zoomSpeed = 3;
    this.#controls.minZoom = 0.02 / this.#sphere.radius;
    this.#controls.maxZoom = 1e8 / this.#sphere.radius;
    this.#controls.keyRotateSpeed = 15;
    this.#controls.listenToKeyEvents(surface);
    this.#controls.addEventListener('change', onChange);
    this.#controls.addEventListener('start', () => this.#land());
    // The controls keep quiet about moves of less than a micrometre.
    surface.addEventListener('pointermove', (event) => event.buttons && onChange());
    surface.addEventListener('keydown', onChange);
  }

  get view(): View {
    const { target } = this.#controls;
    const direction = this.camera.position.clone().sub(target).normalize();
    return { target: target.clone(), direction, height: 1 / this.camera.zoom };
  }

  resize(aspect: number): void {
    this.#aspect = aspect;
    Object.assign(this.camera, { left: -aspect / 2, right: aspect / 2, top: 0.5, bottom: -0.5 });
  }

  /** Brings the depth range round the model, wherever the camera has gone. */
  prepare(): void {
    const { direction, target } = this.view;
    const toCentre = this.camera.position.clone().sub(this.#sphere.center).dot(direction);
    const reach = 1.5 * Math.max(this.#sphere.radius, target.distanceTo(this.#sphere.center));
    Object.assign(this.camera, { near: toCentre - reach, far: toCentre + reach }).updateProjectionMatrix();
  }

  /** The view from a direction that just holds some points. */
  framing(points: readonly Vector3[], direction: Vector3): View {
    const right = UP.clone().cross(direction).normalize();
    const up = direction.clone().cross(right);
    const box = new Box3();
    for (const point of points) box.expandByPoint(new Vector3(point.dot(right), point.dot(up), point.dot(direction)));
    const [middle, size] = [box.getCenter(new Vector3()), box.getSize(new Vector3())];
    const target = right.multiplyScalar(middle.x).addScaledVector(up, middle.y).addScaledVector(direction, middle.z);
    return { target, direction, height: MARGIN * Math.max(size.y, size.x / this.#aspect) || this.#sphere.radius };
  }

  jumpTo({ target, direction, height }: View): void {
    this.#controls.target.copy(target);
    this.camera.position.copy(target).addScaledVector(direction, 2 * this.#sphere.radius);
    this.camera.zoom = 1 / height;
    this.#controls.update();
    this.#onChange();
  }

  flyTo(end: View): void {
    this.#land();
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return this.jumpTo(end);
    const [start, departure] = [this.view, performance.now()];
    const step = (): void => {
      const time = Math.min(1, (performance.now() - departure) / FLIGHT_MS);
      this.jumpTo(between(start, end, time * time * (3 - 2 * time)));
      if (time < 1) this.#flight = requestAnimationFrame(step);
    };
    step();
  }

  dispose(): void {
    this.#land();
    this.#controls.dispose();
  }

  #land(): void {
    cancelAnimationFrame(this.#flight);
  }
}

/** Zooms at an even rate, and pans in step with the height, so that the goal stays in the picture all the way. */
function between(start: View, end: View, fraction: number): View {
  const height = start.height * (end.height / start.height) ** fraction;
  const zooms = Math.abs(Math.log(end.height / start.height)) > 0.01;
  const panned = zooms ? (height - start.height) / (end.height - start.height) : fraction;
  const turn = new Quaternion().slerp(new Quaternion().setFromUnitVectors(start.direction, end.direction), fraction);
  return {
    target: start.target.clone().lerp(end.target, panned),
    direction: start.direction.clone().applyQuaternion(turn),
    height,
  };
}

/** Seen from nearer to its own direction than this cosine, a span looks less than half as long as it is. */
const END_ON = 0.87;

/** The present direction if it shows a place, and its span not end on; else the first oblique one that does. */
export function directionToSee(
  present: Vector3,
  span: Vector3 | undefined,
  isInSight: (direction: Vector3) => boolean,
): Vector3 {
  const along = span?.clone().normalize() ?? new Vector3();
  const oblique = [1, -1].flatMap((z) =>
    [1, -1].flatMap((y) => [1, -1].map((x) => HOME_DIRECTION.clone().multiply(new Vector3(x, y, z)))),
  );
  const candidates = [present, ...oblique].filter((direction) => Math.abs(direction.dot(along)) < END_ON);
  return candidates.find(isInSight) ?? candidates.at(0) ?? present;
}

export function cornersOf({ min, max }: Box3): Vector3[] {
  return [min.x, max.x].flatMap((x) => [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => new Vector3(x, y, z))));
}
