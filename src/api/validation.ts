import addFormats from 'ajv-formats';
import { Ajv2020, type ErrorObject, type ValidateFunction } from 'ajv/dist/2020.js';
import { API_DOCUMENT, type Parameter } from './document.js';
import { badRequest, type Refusal } from './problem.js';

// Fastify's own validator drops unknown keys in silence, and a mistyped filter must not pass for no filter.
// All that arrives in a URL, a header or a form is text, so types are coerced.
const ajv = addFormats.default(new Ajv2020({ strict: false, coerceTypes: 'array', useDefaults: true }));

function compile(schema: object): ValidateFunction {
  return ajv.compile({ ...schema, components: API_DOCUMENT.components });
}

export function validatorOf(parameters: readonly Parameter[], place: Parameter['in']): ValidateFunction {
  const own = parameters.filter((parameter) => parameter.in === place);
  return compile({
    type: 'object',
    properties: Object.fromEntries(own.map(({ name, schema }) => [name.toLowerCase(), schema])),
    required: own.filter(({ required }) => required).map(({ name }) => name.toLowerCase()),
    additionalProperties: place === 'header',
  });
}

export const validateSubmission = compile({ $ref: '#/components/schemas/Submission' });

/** `kind` is what the values are called: "parameter" or "part". */
export function refusalOfInvalid(errors: readonly ErrorObject[] | null | undefined, kind: string): Refusal {
  const { keyword, params, instancePath, message, propertyName } = errors?.[0] ?? ({} as Partial<ErrorObject>);
  const { additionalProperty, missingProperty, allowedValues } = params as Record<string, string | string[]>;
  const name = [instancePath?.slice(1).replaceAll('/', '.'), propertyName].filter(Boolean).join('.');
  const faults: Readonly<Record<string, string>> = {
    additionalProperties: `There is no ${kind} "${String(additionalProperty)}"`,
    required: `The ${kind} "${String(missingProperty)}" is missing`,
    enum: `The ${kind} "${name}" must be one of ${[allowedValues].flat().join(', ')}`,
  };
  return badRequest(
    `${faults[keyword ?? ''] ?? `The ${kind} "${name}" ${message}`}. The page /docs describes each ${kind}.`,
  );
}
