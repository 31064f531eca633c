import type { Command } from 'commander';
import { CRITERIA } from '../criteria/catalogue.js';
import type { CriterionDescription } from '../criteria/description.js';
import { describeOrigin, describeSettings, groupByClass } from '../report/criterion-facts.js';
import { wrap } from '../report/terminal.js';
import { selectCriteria } from '../requirement/selection.js';
import { print } from './output.js';

function listing(criteria: readonly CriterionDescription[]): string {
  const width = Math.max(...criteria.map(({ name }) => name.length));
  const groups = [...groupByClass(criteria)].map(([heading, members]) =>
    [heading, ...members.map(({ name, codes }) => `  ${name.padEnd(width)}  ${codes.join(', ')}`.trimEnd())].join('\n'),
  );
  return [...groups, 'For what one means and its settings: shapegate criteria NAME'].join('\n\n');
}

function details(criterion: CriterionDescription): string {
  const section = (heading: string, paragraphs: readonly string[]): string[] =>
    paragraphs.length === 0 ? [] : ['', heading, ...paragraphs.flatMap((paragraph) => wrap(paragraph, '  '))];
  const settings = describeSettings(criterion).map((each) => `${each.key} (default ${each.default}): ${each.meaning}`);
  return [
    criterion.name,
    describeOrigin(criterion),
    ...section('Defect', [criterion.summary]),
    ...section('Measured', [criterion.measures]),
    ...section('To mend', [criterion.remedy]),
    ...section('Settings', settings),
    ...section('Where the standard is silent', criterion.decisions ?? []),
  ].join('\n');
}

export function registerCriteriaCommand(program: Command): void {
  program
    .command('criteria')
    .description('list the criteria, or explain one')
    .argument('[name]', 'a criterion, a class or a SASIG code')
    .action(async (name: string | undefined) => {
      const { kind, criteria } = name === undefined ? { kind: 'class', criteria: CRITERIA } : selectCriteria(name);
      await print(`${kind === 'class' ? listing(criteria) : criteria.map(details).join('\n\n\n')}\n`);
    });
}
