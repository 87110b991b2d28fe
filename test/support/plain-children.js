// tap puts its own loader into every Node process that a test starts. That doubles their time, and no user has it.
import process from 'node:process';
import processOnSpawn from 'process-on-spawn';

processOnSpawn.removeAllListeners();
delete process.env.NODE_OPTIONS;
