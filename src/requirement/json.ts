import { findNodeAtLocation, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { InputError } from '../errors.js';
import { quote, RequirementError, type Path } from './refusal.js';
import type { Requirement } from './requirement.js';
import { validateRequirement } from './validate.js';

const SYNTAX_PROBLEMS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'keys and text need straight double quotes (")',
  InvalidNumberFormat: 'this is no number; write it like 0.01 or 1e-6',
  UnexpectedEndOfNumber: 'this number is not finished; write it like 0.01 or 1e-6',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more text after the end of the requirement',
  UnexpectedEndOfComment: 'this comment is not closed',
  UnexpectedEndOfString: 'the closing quote is missing',
  InvalidEscapeCharacter: 'a backslash in text must be doubled',
};

function refusal(text: string, offset: number, problem: string): InputError {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  const column = (lines.at(-1) ?? '').length + 1;
  return new InputError('invalid_requirement', `line ${lines.length}, column ${column}: ${problem}`);
}

function syntaxProblem(text: string, { error, offset, length }: ParseError): string {
  const found = text.slice(offset, offset + length);
  if (/\d,$/.test(text.slice(Math.max(0, offset - 2), offset)) && /^\d/.test(found)) {
    return 'write a decimal point, not a comma';
  }
  if (found.startsWith('```')) return 'remove the ``` lines around it';
  if (/^(NaN|Infinity)$/.test(found)) return `${found} is not allowed; write a finite number`;
  if (/^\.\d/.test(found)) return 'a number needs a digit before its point, as in 0.01';
  if (/\d\s*$/.test(text.slice(Math.max(0, offset - 3), offset)) && /^[\p{L}°%]/u.test(found)) {
    return 'a number with a unit goes in double quotes, as in "0.01 mm"';
  }
  const problem = SYNTAX_PROBLEMS[printParseErrorCode(error)] ?? 'this character is not allowed here';
  return found === '' ? problem : `${problem}, at ${quote(found)}`;
}

/** JSON.parse would keep the last of two equal keys and say nothing. */
function valueOf(node: Node, text: string): unknown {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((child) => valueOf(child, text));
  if (node.type !== 'object') return node.value;
  const fields = new Map<unknown, unknown>();
  for (const [key, value] of children.map((property) => property.children ?? [])) {
    if (fields.has(key.value)) throw refusal(text, key.offset, `the key ${quote(key.value)} stands twice. Keep one.`);
    fields.set(key.value, valueOf(value, text));
  }
  return Object.fromEntries(fields);
}

/** Where a value stands, with its key; for one that is missing, where the nearest enclosing value does. */
function offsetOf(root: Node, path: Path): number {
  const node = findNodeAtLocation(root, [...path]);
  if (!node) return offsetOf(root, path.slice(0, -1));
  return node.parent?.type === 'property' ? node.parent.offset : node.offset;
}

function parseAndValidate(text: string): Requirement {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const error = errors.at(0);
  if (error) throw refusal(text, error.offset, `not valid JSON: ${syntaxProblem(text, error)}.`);
  if (!root) throw new InputError('invalid_requirement', 'the requirement is empty.');
  const requirement = valueOf(root, text);
  try {
    validateRequirement(requirement);
  } catch (fault) {
    throw fault instanceof RequirementError ? refusal(text, offsetOf(root, fault.path), fault.message) : fault;
  }
  return requirement as Requirement;
}

/** Reads JSON as people write it, with comments and trailing commas. Every fault is named by line and column. */
export function parseJsonRequirement(text: string): Requirement {
  try {
    return parseAndValidate(text);
  } catch (error) {
    // The parser recurses, so brackets without end overflow its stack.
    if (error instanceof RangeError) throw new InputError('invalid_requirement', 'the JSON is nested too deeply.');
    throw error;
  }
}
