import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { operations } from '../client/schema.js';
import { packageFile } from '../package-info.js';

// The parts of OpenAPI 3.1 that our document uses.

export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: boolean | Schema;
  readonly items?: Schema;
  readonly prefixItems?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
}

export interface Parameter {
  readonly name: string;
  readonly in: 'path' | 'query' | 'header';
  readonly required?: boolean;
  readonly description?: string;
  readonly schema: Schema;
}

export interface Body {
  readonly description?: string;
  readonly content?: Readonly<Record<string, { readonly schema: Schema }>>;
}

export type OperationId = keyof operations;

export interface Operation {
  readonly operationId: OperationId;
  readonly tags?: readonly string[];
  readonly summary: string;
  readonly description?: string;
  readonly security?: readonly { readonly key: readonly string[] }[];
  readonly parameters?: readonly Parameter[];
  readonly requestBody?: Body;
  readonly responses: Readonly<Record<string, Body>>;
}

type Paths = Readonly<Record<string, Readonly<Record<string, Operation>>>>;

export interface ApiDocument {
  readonly info: { readonly title: string; readonly description: string };
  readonly tags: readonly { readonly name: string }[];
  readonly paths: Paths;
  readonly webhooks: Paths;
  readonly components: { readonly schemas: Readonly<Record<string, Schema>> };
}

/** Who may call an operation. */
export type Access = 'anyone' | 'key' | 'admin';

/** An operation with its place, and with its shared parameters and responses filled in. */
export interface Route extends Operation {
  readonly method: string;
  readonly path: string;
  readonly access: Access;
  readonly parameters: readonly Parameter[];
}

export const API_DOCUMENT = parse(readFileSync(packageFile('openapi/openapi.yaml'), 'utf8')) as ApiDocument;

function dereferenced<Value extends object>(value: Value): Value {
  if (!('$ref' in value)) return value;
  const steps = String(value.$ref).split('/').slice(1);
  return steps.reduce<unknown>((node, step) => (node as Record<string, unknown>)[step], API_DOCUMENT) as Value;
}

function accessTo({ security }: Operation): Access {
  if (security?.length === 0) return 'anyone';
  return security?.[0].key.includes('admin') ? 'admin' : 'key';
}

export function routesIn(paths: Paths): Route[] {
  return Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
      access: accessTo(operation),
      parameters: (operation.parameters ?? []).map(dereferenced),
      responses: Object.fromEntries(
        Object.entries(operation.responses).map(([key, body]) => [key, dereferenced(body)]),
      ),
    })),
  );
}
