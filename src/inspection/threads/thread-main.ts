import { parentPort, workerData } from 'node:worker_threads';
import { reopenModel } from '../../model/open-model.js';
import { prepareAssessments } from '../assessment.js';
import { TaskBoard } from './task-board.js';
import type { ThreadData } from './thread-data.js';

const { model: shared, requirement, byRepresentation, thread, threadCount, flags } = workerData as ThreadData;
const model = reopenModel(shared);
const board = new TaskBoard(model, prepareAssessments(requirement, byRepresentation), threadCount, flags);

for (const part of model.parts.keys()) {
  const contribution = board.contribute(part, thread);
  if (contribution) parentPort?.postMessage(contribution);
}
