// Writes docs/criteria.md from the criteria's own descriptions. With --check it only says whether the page is current.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { CRITERIA } from '../src/criteria/catalogue.js';
import { lineageOf } from '../src/criteria/classes.js';
import type { CriterionDescription } from '../src/criteria/description.js';
import { packageFile } from '../src/package-info.js';
import { describeOrigin, describeSettings, groupByClass } from '../src/report/criterion-facts.js';
import { BUILT_IN_PROFILES } from '../src/requirement/profiles.js';
import { resolveRequirement } from '../src/requirement/resolve.js';

const PAGE = packageFile('docs/criteria.md');
const PROFILES = [...BUILT_IN_PROFILES.keys()].map((name) => ({ ...resolveRequirement(name), name }));

const code = (name: string): string => `\`${name}\``;
const prose = (text: string): string => text.replace(/[\\|*<]/g, '\\$&');

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function section(criterion: CriterionDescription): string[] {
  const { name, summary, measures, remedy, decisions = [] } = criterion;
  const settings = describeSettings(criterion).map((each) => [code(each.key), each.default, prose(each.meaning)]);
  const profiles = PROFILES.filter(({ criteria }) => criteria.some((entry) => entry.criterion === name));
  return [
    `### ${name}`,
    `${describeOrigin(criterion)} · in ${profiles.map((profile) => code(profile.name)).join(', ')}`,
    prose(summary),
    `**Measured.** ${prose(measures)}`,
    `**To mend.** ${prose(remedy)}`,
    ...(settings.length > 0 ? [table(['setting', 'default', 'meaning'], settings)] : []),
    ...(decisions.length > 0 ? ['**Choices made**', decisions.map((each) => `- ${prose(each)}`).join('\n')] : []),
  ];
}

function chapter(heading: string, members: readonly CriterionDescription[]): string[] {
  const above = lineageOf(members[0].parent).slice(1, -1);
  return [
    `## ${heading}`,
    ...(above.length > 0 ? [`A class within ${above.map(code).join(', within ')}.`] : []),
    ...members.flatMap(section),
  ];
}

function page(): string {
  const groups = [...groupByClass(CRITERIA)];
  const links = (members: readonly CriterionDescription[]): string =>
    members.map(({ name }) => `[${name}](#${name})`).join(', ');
  return [
    '<!-- Generated from src/criteria/ by `npm run generate:docs`. -->',
    '# Criteria',
    'Each criterion names one kind of defect. Limits are inclusive, and a criterion without a `threshold` is a logical test. ' +
      '"Choices made" states what shapegate does where ISO 10303-59 is silent. ' +
      '[Requirements and profiles](requirements.md) says how to select criteria and change their settings.',
    groups.map(([heading, members]) => `- ${heading}: ${links(members)}`).join('\n'),
    ...groups.flatMap(([heading, members]) => chapter(heading, members)),
  ].join('\n\n');
}

const content = await format(page(), { ...(await resolveConfig(PAGE)), parser: 'markdown' });
if (!process.argv.includes('--check')) {
  writeFileSync(PAGE, content);
} else if (!existsSync(PAGE) || readFileSync(PAGE, 'utf8') !== content) {
  console.error('docs/criteria.md is out of date. Run: npm run generate:docs');
  process.exitCode = 1;
}
