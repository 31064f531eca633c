// Writes the types of the kernel's exports for the TypeScript that calls them. With --check, fails if they are stale.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const EXPORTS = fileURLToPath(new URL('../src/kernel/exports/', import.meta.url));
const TARGET = fileURLToPath(new URL('../src/geometry/kernel/exports.ts', import.meta.url));

const HEAD = `// Generated from src/kernel/exports by \`npm run generate:kernel\`.

/** Where an object lies in the kernel's memory; 0 for none. */
export type Address = number;

export interface KernelExports {
  readonly memory: WebAssembly.Memory;
`;

const NUMBERS = new Set(['f64', 'i32', 'usize', 'Direction', 'Coverage']);

function typeOf(node, forBool) {
  const name = node.getText();
  if (name === 'void') return name;
  if (name === 'bool') return forBool;
  return NUMBERS.has(name) ? 'number' : 'Address';
}

function membersOf(file) {
  const source = ts.createSourceFile(file, readFileSync(EXPORTS + file, 'utf8'), ts.ScriptTarget.Latest, true);
  const isExported = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;
  return source.statements
    .filter((node) => ts.isFunctionDeclaration(node) && isExported(node))
    .map((node) => {
      const comment = ts.getJSDocCommentsAndTags(node).map((doc) => `${doc.getText()}\n`);
      const parameters = node.parameters.map(({ name, type }) => `${name.getText()}: ${typeOf(type, 'boolean')}`);
      return `${comment.join('')}${node.name.text}(${parameters.join(', ')}): ${typeOf(node.type, '0 | 1')};\n`;
    });
}

const members = readdirSync(EXPORTS).sort().flatMap(membersOf);
const text = await format(`${HEAD}${members.join('')}}`, { ...(await resolveConfig(TARGET)), filepath: TARGET });
if (!process.argv.includes('--check')) writeFileSync(TARGET, text);
else if (text !== readFileSync(TARGET, 'utf8')) throw new Error('Run `npm run generate:kernel`: its output is stale.');
