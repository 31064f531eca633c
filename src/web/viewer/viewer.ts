import { AmbientLight, Raycaster, Scene, Vector2, WebGLRenderer, type Vector3 } from 'three';
import { counted } from '../../wording/numbers.js';
import { element } from '../dom.js';
import { iconButton } from '../widgets/controls.js';
import { CameraRig, cornersOf, directionToSee, HOME_DIRECTION } from './camera-rig.js';
import { discard, highlight, type Highlight } from './highlight.js';
import { ScaleBar, Triad } from './instruments.js';
import { ShapeIndex, type Target } from './locate.js';
import { Loupe } from './loupe.js';
import { ModelScene } from './model-scene.js';
import { Overview } from './overview.js';
import type { PartShape } from './read-glb.js';

const HELP = 'Drag to turn, right-drag to move, scroll to zoom';
const KEY_HELP = '3D view. Arrow keys move it, with Shift they turn it, plus and minus zoom, and Home shows all.';
/** A close-up is this many times as wide as the defect. */
const CLOSE_UP = 3.5;
/** The loupe appears when its close-up would fit this many times into the main picture. */
const LOUPE_GAIN = 5;
const KEY_ZOOM = 1.6;
/** A pointer that moves further than this, in pixels, drags rather than clicks. */
const CLICK_SLACK = 4;

/** The model in 3D, with one defect marked or a dot on each. It draws only when something has changed. */
export class Viewer {
  readonly root: HTMLElement;
  // The kept buffer lets the picture be printed.
  readonly #renderer = new WebGLRenderer({ antialias: true, alpha: true, preserveDrawingBuffer: true });
  readonly #scene = new Scene();
  readonly #model: ModelScene;
  readonly #index: ShapeIndex;
  readonly #overview: Overview;
  readonly #rig: CameraRig;
  readonly #outline: readonly Vector3[];
  readonly #size = new Vector2();
  readonly #resizes = new ResizeObserver(() => this.#resize());
  readonly #loupe = new Loupe(() => this.#zoomIn());
  readonly #scale = new ScaleBar(110);
  readonly #triad = new Triad();
  readonly #caption = element('p', { class: 'caption', 'aria-live': 'polite' }, HELP);
  #highlight: Highlight | undefined;
  #seeThrough = false;
  #frame = 0;

  constructor(shapes: readonly PartShape[], targets: readonly Target[], onPick: (target: Target) => void) {
    const canvas = this.#renderer.domElement;
    this.#model = new ModelScene(shapes);
    this.#outline = this.#model.outline();
    this.#index = new ShapeIndex(shapes);
    this.#overview = new Overview(this.#index, targets);
    this.#rig = new CameraRig(canvas, this.#model.bounds, () => this.#invalidate());
    this.#scene.add(this.#model.root, this.#overview.root, this.#rig.camera, new AmbientLight('#fff', 1.2));
    const overlays = [this.#toolbar(), this.#loupe.root, this.#triad.root, this.#scale.root, this.#caption];
    this.root = element('div', { class: 'viewer' }, canvas, overlays, unmeshedNote(shapes));
    this.#listen(canvas, onPick);
  }

  /** Call once `root` is in the document. */
  start(): void {
    this.#resize();
    this.#rig.jumpTo(this.#rig.framing(this.#outline, HOME_DIRECTION));
    this.#resizes.observe(this.root);
  }

  /** Marks a defect and flies to it; with none, shows the whole model again. */
  show(target: Target | undefined): void {
    // The card that comes with a defect has just changed the room that is left.
    this.#resize();
    if (this.#highlight) discard(this.#highlight.marks);
    const shown = (this.#highlight = target && highlight(this.#index, target));
    this.#overview.root.visible = !shown;
    this.#model.emphasise(shown?.placement, this.#seeThrough);
    this.#caption.textContent = target && !shown ? 'This element has no shape that can be shown' : HELP;
    this.root.dataset.marked = shown ? target?.elements.join(' ') : '';
    if (!shown) return this.#fit();
    this.#scene.add(shown.marks);
    const direction = directionToSee(this.#rig.view.direction, shown.detail?.span, (from) =>
      this.#model.isInSight(shown.placement, shown.focus, from),
    );
    const [near, whole] = [cornersOf(shown.surroundings), this.#outline].map((each) =>
      this.#rig.framing(each, direction),
    );
    const inModel = this.#model.bounds
      .clone()
      .expandByScalar(whole.height / 20)
      .containsPoint(shown.focus);
    this.#rig.flyTo(near.height > whole.height && inModel ? whole : near);
  }

  dispose(): void {
    this.#resizes.disconnect();
    cancelAnimationFrame(this.#frame);
    this.#rig.dispose();
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  #toolbar(): HTMLElement {
    const seeThrough = iconButton('xray', 'See through', () => {
      this.#seeThrough = !this.#seeThrough;
      seeThrough.setAttribute('aria-pressed', String(this.#seeThrough));
      this.#model.emphasise(this.#highlight?.placement, this.#seeThrough);
      this.#invalidate();
    });
    seeThrough.setAttribute('aria-pressed', 'false');
    return element(
      'div',
      { class: 'toolbar' },
      iconButton('fit', 'Show the whole model', () => this.#fit()),
      seeThrough,
    );
  }

  #listen(canvas: HTMLCanvasElement, onPick: (target: Target) => void): void {
    Object.assign(canvas, { tabIndex: 0, role: 'application', ariaLabel: KEY_HELP });
    const pressed = new Vector2();
    canvas.addEventListener('pointerdown', (event) => pressed.set(event.offsetX, event.offsetY));
    canvas.addEventListener('click', ({ offsetX, offsetY }) => {
      if (Math.hypot(offsetX - pressed.x, offsetY - pressed.y) > CLICK_SLACK) return;
      const pointer = new Vector2((2 * offsetX) / this.#size.x - 1, 1 - (2 * offsetY) / this.#size.y);
      const target = this.#highlight ? undefined : this.#overview.pick(pointer, this.#size, this.#rig.camera);
      if (target) onPick(target);
      else this.#nameFaceAt(pointer);
    });
    canvas.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
      if (ctrlKey || metaKey) return;
      const { view } = this.#rig;
      if (key === 'Home') this.#fit();
      if (key === '+' || key === '=') this.#rig.jumpTo({ ...view, height: view.height / KEY_ZOOM });
      if (key === '-') this.#rig.jumpTo({ ...view, height: view.height * KEY_ZOOM });
    });
    canvas.addEventListener('webglcontextrestored', () => this.#invalidate());
  }

  #nameFaceAt(pointer: Vector2): void {
    const raycaster = new Raycaster();
    raycaster.setFromCamera(pointer, this.#rig.camera);
    const face = this.#model.pick(raycaster);
    this.#caption.textContent = face ? `Face #${face.entity} in ${face.part}` : HELP;
  }

  #fit(): void {
    this.#rig.flyTo(this.#rig.framing(this.#outline, this.#rig.view.direction));
  }

  #zoomIn(): void {
    const detail = this.#highlight?.detail;
    if (detail) this.#rig.flyTo({ ...this.#rig.view, target: detail.centre, height: CLOSE_UP * detail.span.length() });
    this.#renderer.domElement.focus({ preventScroll: true });
  }

  #resize(): void {
    const { clientWidth, clientHeight } = this.root;
    if (clientWidth === 0 || clientHeight === 0 || matchMedia('print').matches) return;
    if (clientWidth === this.#size.x && clientHeight === this.#size.y) return;
    this.#size.set(clientWidth, clientHeight);
    this.#renderer.setDrawingBufferSize(clientWidth, clientHeight, Math.min(devicePixelRatio, 2));
    this.#rig.resize(clientWidth / clientHeight);
    this.#draw();
  }

  #invalidate(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  #draw(): void {
    const { camera, view } = this.#rig;
    this.#rig.prepare();
    const shown = this.#highlight;
    const closeUp = shown?.detail ? CLOSE_UP * shown.detail.span.length() : Infinity;
    const needsLoupe = closeUp * LOUPE_GAIN < view.height;
    this.#loupe.root.hidden = !needsLoupe;
    if (shown?.detail && needsLoupe) {
      shown.ring.visible = false;
      this.#loupe.draw(this.#renderer, this.#scene, camera, shown.detail.centre, closeUp);
    }
    // In a close-up the defect speaks for itself.
    if (shown) shown.ring.visible = Math.abs(Math.log2(closeUp / view.height)) > 1;
    this.#renderer.setViewport(0, 0, this.#size.x, this.#size.y);
    this.#renderer.render(this.#scene, camera);
    this.#scale.show(view.height / this.#size.y);
    this.#triad.show(camera);
  }
}

function unmeshedNote(shapes: readonly PartShape[]): HTMLElement | false {
  const count = shapes.reduce((sum, shape) => sum + (shape.datum ? 0 : shape.unmeshed.length), 0);
  return count > 0 && element('p', { class: 'viewer-note' }, `${counted(count, 'face')} could not be shaded`);
}
