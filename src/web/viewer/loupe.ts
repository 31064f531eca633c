import { OrthographicCamera, type Scene, type Vector3, type WebGLRenderer } from 'three';
import { element } from '../dom.js';
import { ScaleBar } from './instruments.js';

const SIZE = 184;
/** How deep a slice is shown, in widths of the picture. Whatever lies further in front would only hide the defect. */
const DEPTH = 6;

/** A close-up beside the main picture, for a defect too small to see in it. */
export class Loupe {
  readonly root: HTMLElement;
  readonly #canvas = element('canvas');
  readonly #scale = new ScaleBar(SIZE / 2);
  readonly #camera = new OrthographicCamera();

  constructor(onclick: () => void) {
    const label = 'Zoom in on the defect';
    const attributes = { type: 'button', class: 'loupe', hidden: true, title: label, 'aria-label': label, onclick };
    this.root = element('button', attributes, this.#canvas, element('span', {}, 'Close-up'), this.#scale.root);
  }

  /** Borrows a corner of the main canvas, so the main picture must be drawn afterwards. */
  draw(renderer: WebGLRenderer, scene: Scene, main: OrthographicCamera, centre: Vector3, width: number): void {
    const half = width / 2;
    Object.assign(this.#camera, {
      left: -half,
      right: half,
      top: half,
      bottom: -half,
      near: -DEPTH * width,
      far: DEPTH * width,
    });
    this.#camera.position.copy(centre);
    this.#camera.quaternion.copy(main.quaternion);
    this.#camera.updateProjectionMatrix();
    renderer.setViewport(0, 0, SIZE, SIZE);
    renderer.render(scene, this.#camera);

    const source = renderer.domElement;
    const pixels = Math.floor(SIZE * renderer.getPixelRatio());
    this.#canvas.width = this.#canvas.height = pixels;
    this.#canvas.getContext('2d')?.drawImage(source, 0, source.height - pixels, pixels, pixels, 0, 0, pixels, pixels);
    this.#scale.show(width / SIZE);
  }
}
