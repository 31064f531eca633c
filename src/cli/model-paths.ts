import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../errors.js';
import { STEP_FILE_NAME } from '../step/unpack.js';
import { aboutFile } from './exit-status.js';

/** Only a folder is filtered by name. A file that is named outright is judged by its content. */
const isNamedAsModel = (name: string): boolean => STEP_FILE_NAME.test(name) || /\.zip$/i.test(name);

export interface ModelPath {
  readonly path: string;
  /** What the report calls it: the file's name, or its path within the folder that was given. */
  readonly name: string;
}

async function modelsIn(folder: string, prefix: string): Promise<ModelPath[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    throw aboutFile(folder, error);
  });
  const visible = entries.filter(({ name }) => !name.startsWith('.')).sort((a, b) => (a.name < b.name ? -1 : 1));
  const found: ModelPath[][] = [];
  for (const entry of visible) {
    const model = { path: join(folder, entry.name), name: prefix + entry.name };
    if (entry.isDirectory()) found.push(await modelsIn(model.path, `${model.name}/`));
    else if (isNamedAsModel(entry.name)) found.push([model]);
  }
  return found.flat();
}

/** The models that one argument stands for, or nothing if it is no folder. */
export async function modelsInFolder(path: string): Promise<ModelPath[] | undefined> {
  const status = await stat(path).catch(() => undefined);
  if (!status?.isDirectory()) return undefined;
  const models = await modelsIn(path, '');
  if (models.length === 0) {
    throw new InputError('usage', `${path}: the folder holds no model (.stp, .step, .p21, .stpZ or .zip).`);
  }
  return models;
}

export function modelAt(path: string): ModelPath {
  return { path, name: basename(path) };
}
