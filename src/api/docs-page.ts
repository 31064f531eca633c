import { createHash } from 'node:crypto';
import { escapeMarkup } from '../report/markup.js';
import { API_DOCUMENT, routesIn, type Body, type Route, type Schema } from './document.js';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; --line: #8884; }
body { margin: 0; display: grid; grid-template-columns: 23rem minmax(0, 60rem); gap: 2rem; }
nav { position: sticky; top: 0; height: 100vh; overflow: auto; box-sizing: border-box; padding: 1rem; border-right: 1px solid var(--line); }
nav a { display: block; padding: 0.1rem 0; color: inherit; text-decoration: none; }
nav a:hover { text-decoration: underline; }
main { padding: 0 1rem 4rem; }
section { border-top: 1px solid var(--line); margin-top: 2rem; }
code { font: 0.9em ui-monospace, monospace; }
table { border-collapse: collapse; width: 100%; margin: 0.75rem 0; table-layout: fixed; }
caption { text-align: left; font-weight: 600; }
td { border-top: 1px solid var(--line); padding: 0.3rem 1rem 0.3rem 0; vertical-align: top; overflow-wrap: anywhere; }
td:nth-child(1) { width: 22%; } td:nth-child(2) { width: 32%; }
small { opacity: 0.75; }
@media (max-width: 55rem) { body { display: block; } nav { position: static; height: auto; } }`;

export const DOCS_POLICY = `default-src 'none'; style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'; frame-ancestors 'none'`;

const ACCESS_NOTES = { anyone: 'Needs no key.', key: '', admin: 'Needs an admin key.' };

const code = (text: string): string => `<code>${escapeMarkup(text)}</code>`;
const inline = (text = ''): string => escapeMarkup(text).replace(/`([^`]+)`/g, '<code>$1</code>');

function paragraphs(text = ''): string {
  const blocks = text.split('\n\n').filter((block) => block.trim() !== '');
  return blocks.map((block) => `<p>${inline(block)}</p>`).join('');
}

function table(caption: string, rows: readonly (readonly string[])[]): string {
  const body = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('\n');
  return rows.length === 0 ? '' : `<table><caption>${caption}</caption>${body}</table>`;
}

function typeOf(schema: Schema): string {
  const name = schema.$ref?.split('/').at(-1);
  if (name !== undefined) return `<a href="#${name}">${name}</a>`;
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => code(String(value))).join(', ');
  if (schema.allOf) return schema.allOf.map(typeOf).join(' and ');
  if (schema.items) return `list of ${typeOf(schema.items)}`;
  if (schema.prefixItems) return `[${schema.prefixItems.map(typeOf).join(', ')}]`;
  if (schema.properties) {
    const fields = Object.entries(schema.properties).map(([key, field]) => `${code(key)}: ${typeOf(field)}`);
    return `{ ${fields.join('; ')} }`;
  }
  if (typeof schema.additionalProperties === 'object') return `map to ${typeOf(schema.additionalProperties)}`;
  const choices = schema.type === undefined ? (schema.oneOf ?? schema.anyOf ?? []).map(typeOf) : [schema.type].flat();
  return choices.join(' or ');
}

function fieldRow(name: string, isRequired: boolean | undefined, schema: Schema, description?: string): string[] {
  const usual = schema.default === undefined ? '' : ` Default: ${JSON.stringify(schema.default)}.`;
  return [`${code(name)}${isRequired ? '' : ' <small>optional</small>'}`, typeOf(schema), inline(description) + usual];
}

function contentOf({ content = {} }: Body): string {
  const forms = Object.entries(content).map(([type, { schema }]) => `${typeOf(schema)} <small>${type}</small>`);
  return forms.join('<br>');
}

function routeSection(route: Route): string {
  const { operationId, method, path, summary, description, access, parameters, requestBody, responses } = route;
  const parameterRows = parameters.map((each) => {
    const [name, ...rest] = fieldRow(each.name, each.required, each.schema, each.description);
    return [`${name} <small>in ${each.in}</small>`, ...rest];
  });
  const answerRows = Object.entries(responses).map(([status, body]) => [
    status === 'default' ? 'other' : status,
    contentOf(body),
    inline(body.description),
  ]);
  return `<section id="${operationId ?? path}"><h3>${code(`${method} ${path}`)}</h3>
<p><strong>${inline(summary)}.</strong> ${ACCESS_NOTES[access]}</p>${paragraphs(description)}
${table('Parameters', parameterRows)}${requestBody ? `<p><strong>Body:</strong> ${contentOf(requestBody)}</p>` : ''}
${table('Answers', answerRows)}</section>`;
}

function schemaSection([name, schema]: [string, Schema]): string {
  const rows = Object.entries(schema.properties ?? {}).map(([key, field]) =>
    fieldRow(key, schema.required?.includes(key), field, field.description),
  );
  const shape = rows.length > 0 ? table('', rows) : `<p>${typeOf(schema)}</p>`;
  return `<section id="${name}"><h3>${name}</h3>${paragraphs(schema.description)}${shape}</section>`;
}

/** The API document as one page with no script, for networks that reach nothing outside. */
export function docsPage(): string {
  const { info, tags, paths, webhooks, components } = API_DOCUMENT;
  const groups = [
    ...tags.map(({ name }) => ({ name, routes: routesIn(paths).filter((route) => route.tags?.includes(name)) })),
    { name: 'Webhooks', routes: routesIn(webhooks) },
  ];
  const link = ({ operationId, method, path }: Route): string =>
    `<a href="#${operationId ?? path}">${code(`${method} ${path}`)}</a>`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${info.title} API</title><style>${STYLE}</style></head><body>
<nav>${groups.map(({ name, routes }) => `<h4>${name}</h4>${routes.map(link).join('')}`).join('\n')}</nav>
<main><h1>${info.title} API</h1>${paragraphs(info.description)}
<p>For code generators: <a href="openapi.json">openapi.json</a>.</p>
${groups.map(({ name, routes }) => `<h2>${name}</h2>${routes.map(routeSection).join('\n')}`).join('\n')}
<h2>Schemas</h2>${Object.entries(components.schemas).map(schemaSection).join('\n')}</main></body></html>
`;
}
