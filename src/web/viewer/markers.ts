import { BufferGeometry, CanvasTexture, Points, PointsMaterial, SRGBColorSpace, type Vector3 } from 'three';
import type { Tone } from '../widgets/states.js';

/** Brighter than the page's text colours of the same tones, to stand out from shaded metal. */
export const TONE_COLOURS: Readonly<Record<Tone, string>> = {
  fail: '#ec2d3a',
  warn: '#f08c00',
  incomplete: '#8445e8',
  pass: '#12a05c',
  neutral: '#1f6feb',
};

type Markers = Points<BufferGeometry, PointsMaterial>;
type Sign = 'dot' | 'ring';

const TEXTURE_SIZE = 128;
const textures = new Map<string, CanvasTexture>();

function textureOf(sign: Sign, tone: Tone): CanvasTexture {
  const known = textures.get(sign + tone);
  if (known) return known;
  const canvas = Object.assign(document.createElement('canvas'), { width: TEXTURE_SIZE, height: TEXTURE_SIZE });
  const pen = canvas.getContext('2d');
  const middle = TEXTURE_SIZE / 2;
  const strokes: [colour: string, radius: number, width: number][] =
    sign === 'dot'
      ? [
          ['#fff', 31, 62],
          [TONE_COLOURS[tone], 23, 46],
        ]
      : [
          ['#fff', 55, 14],
          [TONE_COLOURS[tone], 55, 7],
        ];
  for (const [colour, radius, width] of strokes) {
    if (!pen) break;
    pen.beginPath();
    pen.arc(middle, middle, radius, 0, 2 * Math.PI);
    Object.assign(pen, { strokeStyle: colour, lineWidth: width }).stroke();
  }
  const texture = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
  textures.set(sign + tone, texture);
  return texture;
}

/** Signs of a fixed size in pixels that show through everything, so that no defect is too small or hidden. */
export function markers(points: readonly Vector3[], sign: Sign, tone: Tone, size: number): Markers {
  const material = new PointsMaterial({
    map: textureOf(sign, tone),
    size,
    sizeAttenuation: false,
    transparent: true,
    depthTest: false,
  });
  // Stored from the first point, they keep their precision far from the origin.
  const made = new Points(
    new BufferGeometry().setFromPoints(points.map((point) => point.clone().sub(points[0]))),
    material,
  );
  if (points.length > 0) made.position.copy(points[0]);
  made.renderOrder = tone === 'fail' ? 11 : 10;
  made.frustumCulled = false;
  return made;
}

const HIDDEN_OPACITY = 0.5;

/** Moves a point towards an orthographic camera by twice its width, so that the face it lies on does not cut it. */
const LIFT = 'gl_Position.z += projectionMatrix[2][2] * 2.0 * size / (projectionMatrix[1][1] * scale);';

/** Dots that are pale where the model hides them, or they would seem to lie on the faces in front. */
export function dotsInDepth(points: readonly Vector3[], tone: Tone, size: number): Points[] {
  const [hidden, inSight] = [markers(points, 'dot', tone, size), markers(points, 'dot', tone, size)];
  hidden.material.opacity = HIDDEN_OPACITY;
  hidden.renderOrder -= 2;
  Object.assign(inSight.material, { depthTest: true, depthWrite: false });
  inSight.material.onBeforeCompile = (shader): void => {
    shader.vertexShader = shader.vertexShader.replace('#include <project_vertex>', `$&\n${LIFT}`);
  };
  return [hidden, inSight];
}
