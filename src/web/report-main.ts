// The script of the self-contained HTML report. The record in it is plain HTML; this adds the findings beside the model.
import type { Report } from '../client/index.js';
import { fill } from './dom.js';
import { reportSections, type Catalogue } from './result/findings.js';
import { reportBanner, reportNotes } from './result/report-notes.js';
import { Workspace } from './result/workspace.js';
import { button } from './widgets/controls.js';
import { icon } from './widgets/icon.js';

const embedded = (id: string): string => document.getElementById(id)?.textContent ?? '';

function unpackMesh(): Promise<ArrayBuffer> {
  const binary = atob(embedded('mesh-data'));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}

const report = JSON.parse(embedded('report-data')) as Report;
const catalogue: Catalogue = new Map(JSON.parse(embedded('criteria-data')) as Catalogue);
const workspace = new Workspace({
  sections: reportSections(report, catalogue),
  catalogue,
  above: reportBanner(report),
  below: reportNotes(report, catalogue),
  loadMesh: unpackMesh,
  chosen: new URLSearchParams(location.hash.slice(1)).get('finding') ?? undefined,
  onChoose: (key) => location.replace(`#finding=${key ?? ''}`),
});

const head = document.querySelector('.result-head');
const actions = head?.querySelector('.actions');
if (actions)
  fill(
    actions,
    button([icon('print'), 'Print'], () => print()),
  );
head?.after(workspace.root);
workspace.start();
