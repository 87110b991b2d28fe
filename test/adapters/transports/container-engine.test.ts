import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { engineFor } from '../../../adapters/transports/container/engine.js';
import { workspace } from '../../support/workspace.js';

/** A mock of a client whose daemon sleeps: it lists one image, and inspects none. */
const SLEEPING = `#!/bin/sh
case "$*" in
  "image inspect"*) echo 'Error: no such object' >&2; exit 1 ;;
  "image ls --quiet listed:latest") echo 0123456789ab ;;
esac
`;

t.test('an image that the engine lists is there, whatever inspect says', async (t) => {
  const command = join(workspace(t, { client: SLEEPING }), 'client');
  chmodSync(command, 0o755);
  process.env.CATCHBALL_CONTAINER_ENGINE = command;
  t.same(await engineFor('listed'), { command, isPodman: false });
  await t.rejects(engineFor('other'), /has no image other/);
});
