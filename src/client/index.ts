export { ApiError } from './api-error.js';
export { Client, type ClientOptions, type WaitOptions } from './client.js';
export type { components, operations, paths } from './schema.js';
export * from './types.js';
export type { Submission } from './upload.js';
