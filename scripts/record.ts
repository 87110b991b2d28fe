// Records the packaged cases that were added or changed, as the next release of the corpus.
import { loadCases } from '../harness/cases/load.js';
import { RECORD_FILE, parseRecord, renewRecord } from '../harness/cases/releases.js';
import { writeText } from '../harness/input/write-file.js';

await writeText(RECORD_FILE, renewRecord(await loadCases(), parseRecord()));
