import { Vector3, type Camera } from 'three';
import { formatNumber } from '../../wording/numbers.js';
import { element, svgElement } from '../dom.js';

/** A bar of a round length, at most `maxPixels` wide. */
export class ScaleBar {
  readonly root = element('div', { class: 'scale-bar' });

  constructor(readonly maxPixels: number) {}

  show(mmPerPixel: number): void {
    const most = mmPerPixel * this.maxPixels;
    const decade = 10 ** Math.floor(Math.log10(most));
    const length = decade * ([5, 2].find((factor) => factor * decade <= most) ?? 1);
    this.root.style.width = `${length / mmPerPixel}px`;
    this.root.textContent = `${formatNumber(length)} mm`;
  }
}

const AXIS_LENGTH = 20;
const LETTER_DISTANCE = 29;

/** The model's axes as the camera sees them. */
export class Triad {
  readonly root = svgElement('svg', { class: 'triad', viewBox: '-36 -36 72 72', 'aria-hidden': 'true' });

  show(camera: Camera): void {
    const parts = ['x', 'y', 'z'].flatMap((name, axis) => {
      const { x, y } = new Vector3().setComponent(axis, 1).transformDirection(camera.matrixWorldInverse);
      const letter = svgElement('text', { x: LETTER_DISTANCE * x, y: -LETTER_DISTANCE * y });
      letter.textContent = name.toUpperCase();
      return [svgElement('line', { x2: AXIS_LENGTH * x, y2: -AXIS_LENGTH * y }), letter];
    });
    this.root.replaceChildren(...parts);
  }
}
