import { npmBuild } from '../../../transports/thread/npm-package.js';
import { scryerNative } from '../index.js';

export const scryer = npmBuild({
  id: 'scryer',
  name: 'Scryer Prolog',
  of: scryerNative,
  package: 'scryer',
  oldest: '0.7.0',
  tested: '0.7.0',
});
