export { applyBaseline } from './apply.js';
export { retryChanged, retryFailures, retryNew } from './chance.js';
export { readBaseline, writeBaseline } from './file.js';
export { updateBaseline } from './update.js';
