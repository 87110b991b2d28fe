import { npmBuild } from '../../../transports/thread/npm-package.js';
import { treallaNative } from '../index.js';

export const trealla = npmBuild({
  id: 'trealla',
  name: 'Trealla Prolog',
  of: treallaNative,
  package: 'trealla',
  oldest: '0.17.10',
  tested: '0.17.10',
  behind: { '0.17.10': 'This npm build of Trealla is from 2023, and Trealla had reached 3.6 by August 2026.' },
});
