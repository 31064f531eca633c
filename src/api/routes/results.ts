import type { FastifyReply } from 'fastify';
import type { Report } from '../../inspection/report.js';
import type { StoredFile } from '../../jobs/files/file-store.js';
import type { InspectionRecord } from '../../jobs/records/record.js';
import { compareReports } from '../../report/comparison.js';
import { needsModel, REPORT_FORMATS, type FormatName, type ReportFormat } from '../../report/formats.js';
import { renderReport } from '../../report/render.js';
import type { ApiContext, Handlers } from '../handlers.js';
import { dispositionOf, negotiate } from '../negotiation.js';
import { completedRecord, loadReport, obtainOutput, openResult } from '../outputs.js';
import { Refusal } from '../problem.js';

/** A report up to this size is reworded here in a few milliseconds; a larger one goes to a worker. */
const SMALL_REPORT_BYTES = 2 ** 20;
const MAX_COMPARED_BYTES = 32 * 2 ** 20;

/** The HTML report runs its own script, and so must not share an origin with the page, which holds the key. */
const REPORT_POLICY = 'sandbox allow-scripts allow-modals allow-downloads';

const JSON_FIRST = REPORT_FORMATS.toSorted((a, b) => Number(b.name === 'json') - Number(a.name === 'json'));

function chooseFormat(name: FormatName | undefined, accept: string | undefined): ReportFormat {
  const format = name ? REPORT_FORMATS.find((each) => each.name === name) : negotiate(accept, JSON_FIRST);
  if (format) return format;
  const names = JSON_FIRST.map((each) => each.name).join(', ');
  throw new Refusal(406, 'not_acceptable', `No form of the report fits "Accept". Choose one with ?format=: ${names}.`);
}

function describeFile(reply: FastifyReply, { model }: InspectionRecord, mediaType: string, suffix: string): void {
  const isText = mediaType.startsWith('text/') || mediaType.startsWith('application/json');
  const fileName = model.name.replace(/\.(stp|step|p21|stpz|zip)(\.gz)?$/i, '') + suffix;
  reply.type(isText ? `${mediaType}; charset=utf-8` : mediaType);
  reply.header('content-disposition', dispositionOf(isText ? 'inline' : 'attachment', fileName));
}

function sendFile(reply: FastifyReply, { bytes, stream }: StoredFile): FastifyReply {
  return reply.header('content-length', bytes).send(stream);
}

export function resultHandlers(context: ApiContext): Pick<Handlers, 'getReport' | 'getMesh' | 'getComparison'> {
  async function comparable({ id }: InspectionRecord): Promise<Report> {
    const report = await loadReport(context, id, MAX_COMPARED_BYTES);
    if (report) return report;
    const remedy = 'Fetch both reports, and run "shapegate compare" on them.';
    throw new Refusal(422, 'limit_exceeded', `The report of ${id} is too large to compare here. ${remedy}`);
  }

  return {
    async getReport({ caller, params, query, headers }, reply) {
      const record = await completedRecord(context, caller, params.id);
      const { name, mediaType, extension } = chooseFormat(query.format, headers.accept);
      reply.header('vary', 'accept').header('content-security-policy', REPORT_POLICY);
      describeFile(reply, record, mediaType, `.report${extension}`);
      if (name === 'json') return sendFile(reply, await openResult(context, record.id, 'inspection'));
      if (!needsModel(name)) {
        const report = await loadReport(context, record.id, SMALL_REPORT_BYTES);
        if (report) return renderReport(name, report);
      }
      const file = await obtainOutput(context, reply, record.id, name);
      if (file.zipped) describeFile(reply, record, 'application/zip', '.report.zip');
      return sendFile(reply, file);
    },

    async getMesh({ caller, params }, reply) {
      const record = await completedRecord(context, caller, params.id);
      describeFile(reply, record, 'model/gltf-binary', '.glb');
      return sendFile(reply, await obtainOutput(context, reply, record.id, 'mesh'));
    },

    async getComparison({ caller, params, query }) {
      const current = await completedRecord(context, caller, params.id);
      const baseline = await completedRecord(context, caller, query.baseline);
      return compareReports(await comparable(baseline), await comparable(current));
    },
  };
}
