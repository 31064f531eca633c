import type { Report } from '../../client/index.js';
import { counted, formatBytes, formatCount } from '../../wording/numbers.js';
import { describeCounts, hadNothingToInspect, titleOf } from '../../wording/phrases.js';
import { element, type Child } from '../dom.js';
import { banner } from '../widgets/states.js';
import { factList } from './finding-card.js';
import { groupSummary } from './finding-list.js';
import { thresholdOf, type Catalogue } from './findings.js';

const SHOWN_NOTICES = 200;

function noticeItems(notices: Report['notices']): HTMLElement[] {
  return notices.slice(0, SHOWN_NOTICES).map(({ message, file, line }) => {
    const place = [file, line !== undefined && `line ${line}`].filter(Boolean).join(', ');
    return element('li', {}, message, place && element('small', {}, ` ${place}`));
  });
}

/** Lets a long name wrap at its underscores. */
function breakable(name: string): Child {
  return name.split(/(?<=_)/).map((word) => [word, element('wbr')]);
}

/** What stands above the findings: why the model is incomplete, or that all is well. */
export function reportBanner({ notices, verdict, results }: Report): Child {
  const gaps = notices.filter((notice) => notice.incomplete);
  if (gaps.length > 0) {
    return banner('incomplete', 'Some of the model could not be inspected', element('ul', {}, noticeItems(gaps)));
  }
  if (verdict !== 'pass') return undefined;
  const applied = results.filter((result) => !hadNothingToInspect(result));
  const text = `The model was measured against ${counted(applied.length, 'criterion', 'criteria')}, and meets the requirement.`;
  return banner('pass', 'No defects', text);
}

/** What stands below them: the criteria that passed, the notices, and the facts of the file. */
export function reportNotes(report: Report, catalogue: Catalogue): HTMLElement {
  const { model, results, software, timing } = report;
  const passed = results.flatMap((result, index) => {
    if (result.status !== 'pass' || hadNothingToInspect(result)) return [];
    const facts = [`${formatCount(result.inspected)} inspected`, thresholdOf(report, index, catalogue)];
    return [
      element('li', {}, titleOf(result.criterion), element('small', {}, ` ${facts.filter(Boolean).join(' · ')}`)),
    ];
  });
  const idle = results.filter(hadNothingToInspect).map(({ criterion }) => element('li', {}, titleOf(criterion)));
  const notices = report.notices.filter((notice) => !notice.incomplete);
  const group = (tone: string, title: string, count: number, items: Child): Child =>
    count > 0 &&
    element('details', { class: `group plain ${tone}` }, groupSummary(title, '', count), element('ul', {}, items));
  return element(
    'section',
    { class: 'notes' },
    group('pass', 'Criteria passed', passed.length, passed),
    group('neutral', 'Criteria with nothing to inspect', idle.length, idle),
    group('neutral', 'Notices', notices.length, noticeItems(notices)),
    factList([
      ['Model', describeCounts(model.counts)],
      ['File', [formatBytes(model.bytes), model.schema && [' · ', breakable(model.schema)]]],
      ['Exporter', model.exporter],
      ['SHA-256', element('code', { title: model.sha256 }, model.sha256)],
      [
        'Inspected',
        `in ${formatCount(Math.round(timing.read_ms + timing.inspect_ms))} ms by ${software.name} ${software.version}`,
      ],
    ]),
  );
}
