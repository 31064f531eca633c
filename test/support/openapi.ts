import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { API_DOCUMENT, routesIn } from '../../src/api/document.js';

export const ROUTES = routesIn(API_DOCUMENT.paths);

const ajv = addFormats.default(new Ajv2020({ strict: false }));
const validators = new Map<string, ReturnType<typeof ajv.compile>>();

export function assertFits(schema: object, value: unknown, what: string) {
  const key = JSON.stringify(schema);
  if (!validators.has(key)) validators.set(key, ajv.compile({ ...schema, components: API_DOCUMENT.components }));
  const validate = validators.get(key)!;
  if (!validate(value)) throw new Error(`${what} breaks the API document: ${ajv.errorsText(validate.errors)}`);
}

/** Throws unless the API document allows this answer, by status, type and body. */
export function assertDocumented(method: string, path: string, status: number, type: string, body: unknown) {
  const what = `${status} ${type} to ${method} ${path}`;
  const route = ROUTES.find(
    (each) => each.method === method && new RegExp(`^${each.path.replace(/\{\w+\}/g, '[^/?]+')}(\\?|$)`).test(path),
  );
  if (!route) return;
  const answer = route.responses[status] ?? (status >= 400 ? route.responses.default : undefined);
  if (answer && !answer.content && type === '') return;
  const schema = answer?.content?.[type]?.schema;
  if (!schema) throw new Error(`${what} is not in the API document.`);
  assertFits(schema, body, what);
}
