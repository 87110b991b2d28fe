/** The predicates that it has only in its general-purpose libraries. */
export const LIBRARIES: Readonly<Record<string, string>> = {
  clpb: 'sat/1 taut/2 labeling/1 sat_count/2 weighted_maximum/3 random_labeling/2',
  clpfd: String.raw`#>/2 #</2 #>=/2 #=</2 #=/2 #\=/2 #\/1 #<==>/2 #==>/2 #<==/2 #\//2 #\/2 #/\/2 in/2 ins/2
    all_different/1 all_distinct/1 sum/3 scalar_product/4 tuples_in/2 labeling/2 label/1 indomain/1
    lex_chain/1 serialized/2 global_cardinality/2 global_cardinality/3 circuit/1 cumulative/1
    cumulative/2 disjoint2/1 element/3 automaton/3 automaton/8 transpose/2 zcompare/3 chain/2 fd_var/1
    fd_inf/2 fd_sup/2 fd_size/2 fd_dom/2 fd_degree/2`,
  'dcg/basics': `white/2 whites/2 blank/2 blanks/2 nonblank/3 nonblanks/3 blanks_to_nl/2 string/3 string_without/4
    alpha_to_lower/3 digits/3 digit/3 integer/3 float/3 number/3 xdigits/3 xdigit/3 xinteger/3
    prolog_var_name/3 eol/2 eos/2 remainder/3 atom/3`,
  'dcg/high_order': 'sequence/4 sequence/5 sequence/7 optional/4 foreach/4 foreach/5',
};
