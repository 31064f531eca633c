import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// This module runs from src/ in tests and from dist/ otherwise; both lie directly under the package's root.
const ROOT = new URL('..', import.meta.url);

/** The path of a file that ships with the package, such as `dist/job-child.js`. */
export function packageFile(relativePath: string): string {
  return fileURLToPath(new URL(relativePath, ROOT));
}

export interface Software {
  readonly name: string;
  readonly version: string;
}

const { name, version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as Software;

export const SOFTWARE: Software = { name, version };
