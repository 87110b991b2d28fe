// The libraries that a system needs for the predicates of a question.
import { DRAFT_PARTS, type Implementation, type Trial } from '../../adapters/adapter.js';
import { directivesFor } from '../../adapters/systems/bare.js';
import { isNative } from '../../adapters/systems/registry.js';
import { isInPart } from '../standard/parts.js';

export interface Provision extends Pick<Trial, 'parts' | 'needs'> {
  /** The directives that a user would write for it. */
  imports: string[];
}

export function provisionFor(implementation: Implementation, needs: readonly string[]): Provision {
  if (implementation.reference || implementation.model) return { imports: [] };
  const parts = DRAFT_PARTS.filter((part) => needs.some((indicator) => isInPart(indicator, part)));
  if (!isNative(implementation)) return { parts, imports: [] };
  // Grammar rules need more than the library of phrase/2.
  const wanted = { parts: parts.filter((part) => part === 'dcg'), needs: [...needs] };
  const imports = directivesFor(wanted, implementation.system.bare);
  return imports.length > 0 ? { ...wanted, imports } : { imports };
}
