// The predicates and evaluable functors of the parts beyond the core standard.
import type { Part } from '../../adapters/adapter.js';
import { CATALOGUE } from './catalogue.js';
import { indicatorOfEntry } from './entry.js';
import { words } from './vocabulary/vocabulary.js';

const COMMON_FUNCTORS = words(`gcd/2 msb/1 log/2 log2/1 log10/1 sinh/1 cosh/1 acosh/1 atanh/1 copysign/2 e/0
  epsilon/0`);

const PROVIDED: Readonly<Record<Part, ReadonlySet<string>>> = {
  dcg: new Set(words('phrase/2 phrase/3 expand_term/2')),
  prologue: new Set(
    words(`member/2 length/2 succ/2 call_nth/2 countall/2 append/3 between/3 select/3 nth0/3 nth0/4 nth1/3 nth1/4
      maplist/2 maplist/3 maplist/4 maplist/5 maplist/6 maplist/7 maplist/8 foldl/4 foldl/5 foldl/6`),
  ),
  cleanup: new Set(words('setup_call_cleanup/3 call_cleanup/2')),
  format: new Set(words('format/1 format/2 format/3')),
  common: new Set([
    ...words(`append/2 memberchk/2 reverse/2 last/2 sum_list/2 flatten/2 permutation/2 subtract/3 msort/2 is_list/1
      ord_subtract/3 ord_union/3 empty_assoc/1 put_assoc/4 get_assoc/3 assoc_to_list/2 list_to_assoc/2
      forall/2 findall/4 freeze/2 time/1 must_be/2 copy_term/3 copy_term_nat/2 numbervars/3 term_hash/2
      atomic_list_concat/2 atomic_list_concat/3 read_from_chars/2 portray_clause/1 predicate_property/2
      consult/1 use_module/1 use_module/2 current_module/1 prolog_load_context/2 statistics/2 sleep/1 random/1
      delete_file/1 rename_file/2 make_directory/1 delete_directory/1 directory_files/2 working_directory/2
      absolute_file_name/2 getenv/2 setenv/2 shell/1 shell/2`),
    ...COMMON_FUNCTORS,
  ]),
};

const PART_INDICATORS = Object.values(PROVIDED).flatMap((indicators) => [...indicators]);

const IN_STANDARD = new Set(CATALOGUE.map(indicatorOfEntry));
const FUNCTORS = new Set(CATALOGUE.filter(({ kind }) => kind === 'evaluable').map(indicatorOfEntry));
const PROCEDURES = new Set(CATALOGUE.filter(({ kind }) => kind !== 'evaluable').map(indicatorOfEntry));
const IN_PARTS = new Set(PART_INDICATORS);

export const isInStandard = (indicator: string): boolean => IN_STANDARD.has(indicator);
export const isStandardProcedure = (indicator: string): boolean => PROCEDURES.has(indicator);
export const isStandardFunctor = (indicator: string): boolean => FUNCTORS.has(indicator);
export const isInPart = (indicator: string, part: Part): boolean => PROVIDED[part].has(indicator);

/** Whether the standard or one of the parts has a predicate or evaluable functor with this `name/arity`. */
export function isSpecified(indicator: string): boolean {
  return IN_STANDARD.has(indicator) || IN_PARTS.has(indicator);
}

export const SPECIFIED: readonly string[] = [...new Set([...IN_STANDARD, ...IN_PARTS])];
