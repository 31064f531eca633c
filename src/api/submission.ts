import type { components } from '../client/schema.js';
import { hashOf, type Submission } from '../jobs/accept.js';
import { objectionTo } from '../jobs/callback-policy.js';
import { parseRequirement } from '../requirement/parse.js';
import { DEFAULT_PROFILE } from '../requirement/profiles.js';
import type { ResolvedRequirement } from '../requirement/requirement.js';
import type { Caller } from './access.js';
import type { ApiContext } from './handlers.js';
import { badRequest, Refusal } from './problem.js';
import { profileShelf, resolveAmong } from './profiles.js';
import type { Upload } from './upload.js';
import { refusalOfInvalid, validateSubmission } from './validation.js';

type Form = components['schemas']['Submission'];

function parseLabels(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badRequest('The part "labels" must be a JSON object, such as {"part_number": "4711", "revision": "B"}.');
  }
}

/** The parts as the API document describes them. The model stands for its bytes by its hash. */
function formOf({ model, parts }: Upload): Form {
  const form = Object.fromEntries<unknown>([...parts].map(([name, bytes]) => [name, bytes.toString()]));
  if (model) form.model = model.sha256;
  if (typeof form.labels === 'string') form.labels = parseLabels(form.labels);
  if (!validateSubmission(form)) throw refusalOfInvalid(validateSubmission.errors, 'part');
  const { profile, criteria, declared } = form as Form;
  if ([profile !== undefined, criteria !== undefined, declared].filter(Boolean).length > 1) {
    throw badRequest(
      'Give only one of "profile", "criteria" and "declared". To add to a profile, use "extends" in "criteria".',
    );
  }
  return form as Form;
}

async function requirementOf(
  { records }: ApiContext,
  form: Form,
  criteria?: Buffer,
): Promise<ResolvedRequirement | undefined> {
  if (form.declared) return undefined;
  const requirement = criteria ? parseRequirement(criteria) : (form.profile ?? DEFAULT_PROFILE);
  return resolveAmong(await profileShelf(records).all(), requirement);
}

/** The same for the same parts, in whatever order they came. */
export function contentHashOf({ model, parts }: Upload): string {
  const inOrder = [...parts.keys()].sort().map((name) => [name, parts.get(name)?.toString('base64')]);
  return hashOf(model?.sha256, inOrder);
}

/** Checks all of an upload but the inside of its model. */
export async function submissionOf(
  context: ApiContext,
  caller: Caller,
  upload: Upload,
): Promise<Omit<Submission, 'modelPath' | 'idempotency'>> {
  const form = formOf(upload);
  const { callback_url: callbackUrl } = form;
  const objection = callbackUrl === undefined ? undefined : objectionTo(callbackUrl, context.settings);
  if (objection !== undefined) throw new Refusal(422, 'callback_not_allowed', objection);
  return {
    owner: caller.name,
    model: upload.model as Submission['model'],
    requirement: await requirementOf(context, form, upload.parts.get('criteria')),
    maxDefects: form.max_defects ?? null,
    labels: caller.role === 'supplier' ? { supplier: caller.name ?? '', ...form.labels } : (form.labels ?? {}),
    callbackUrl,
  };
}
