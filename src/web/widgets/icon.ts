import { svgElement } from '../dom.js';

const RING = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';

/** Strokes on a grid of 24. */
const PATHS = {
  pass: `${RING}M8 12.3l2.8 2.8L16 9.5`,
  fail: `${RING}M9 9l6 6M15 9l-6 6`,
  warn: 'M12 4L2.8 19.5h18.4zM12 10v4.5M12 17v.1',
  incomplete: `${RING}M9.5 9.6a2.5 2.5 0 1 1 3.6 2.3c-.7.4-1.1.9-1.1 1.7M12 16.6v.1`,
  neutral: `${RING}M12 11v5.5M12 7.8v.1`,
  upload: 'M12 16V4M7 9l5-5 5 5M4 15v4a1 1 0 0 0 1 1h14a1 1 0 0 0 1-1v-4',
  download: 'M12 4v12M7 11l5 5 5-5M5 20h14',
  compare: 'M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4',
  cube: 'M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  xray: 'M4 8h12v12H4zM8 4h12v12H8z',
  next: 'M9 6l6 6-6 6',
  previous: 'M15 6l-6 6 6 6',
  close: 'M6 6l12 12M18 6L6 18',
  key: 'M8 11a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM11.2 12.3L20 3.5M16.5 7l3 3',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  chart: 'M5 20v-8M12 20V4M19 20V9',
  print: 'M7 8V4h10v4M7 17H4V8h16v9h-3M7 13h10v7H7z',
} as const;

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const svg = svgElement('svg', { class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': 'true' });
  svg.append(svgElement('path', { d: PATHS[name] }));
  return svg;
}
