// 8.3 Type testing
import { Compound, Var, isCallable } from '../../terms/term.js';
import { isValue } from '../arithmetic/evaluate.js';
import type { Builtins } from '../machine.js';
import { isAcyclic, isGround } from '../walks.js';

export const typeTesting: Builtins = {
  'var/1': (_, term) => term instanceof Var,
  'atom/1': (_, term) => typeof term === 'string',
  'integer/1': (_, term) => typeof term === 'bigint',
  'float/1': (_, term) => typeof term === 'number',
  'atomic/1': (_, term) => typeof term !== 'object',
  'compound/1': (_, term) => term instanceof Compound,
  'nonvar/1': (_, term) => !(term instanceof Var),
  'number/1': (_, term) => isValue(term),
  'callable/1': (_, term) => isCallable(term),
  'ground/1': (_, term) => isGround(term),
  'acyclic_term/1': (_, term) => isAcyclic(term),
};
