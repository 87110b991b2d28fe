/** The predicates that it has only in its general-purpose libraries. */
export const LIBRARIES: Readonly<Record<string, string>> = {
  assoc: `empty_assoc/1 put_assoc/4 get_assoc/3 assoc_to_list/2 list_to_assoc/2 is_assoc/1 min_assoc/3
    max_assoc/3 gen_assoc/3 get_assoc/5 get_next_assoc/4 get_prev_assoc/4 ord_list_to_assoc/2
    map_assoc/2 map_assoc/3 foldr/4 put_assoc/5 add_assoc/4 update_assoc/5 del_assoc/4 del_min_assoc/4
    del_max_assoc/4`,
  'attr/attr_rt': 'copy_term/3',
  between: 'between/3',
  'dcg/dcg_phrase_rt': 'phrase/2 phrase/3',
  freeze: 'freeze/2 frozen/2',
  hiordlib: `maplist/2 maplist/3 maplist/4 maplist/5 maplist/6 foldl/4 foldl/5 foldl/6 foldl/7 foldl/8 minimum/3
    filter/3 partition/4`,
  idlists: 'memberchk/2 subtract/3 member_0/2 union_idlists/3',
  lists: `append/3 length/2 member/2 reverse/2 select/3 last/2 nonsingle/1 reverse/3 delete/3
    delete_non_ground/3 nth/3 add_after/4 add_before/4 list1/2 dlist/3 list_concat/2 list_insert/2
    insert_last/3 contains_ro/2 contains1/2 nocontainsx/2 list_lookup/3 list_lookup/4 intset_insert/3
    intset_delete/3 intset_in/2 intset_sequence/3 intersection/3 union/3 difference/3 sublist/2
    subordlist/2 equal_lists/2 list_to_list_of_lists/2 powerset/2 cross_product/2 sequence_to_list/2
    list_of_lists/1`,
  llists: 'append/2 flatten/2 collect_singletons/2 transpose/2',
  numlists: 'sum_list/2 get_primes/2 intlist/1 numlist/1 sum_list/3 sum_list_of_lists/2 sum_list_of_lists/3',
  queues: 'q_empty/1 q_insert/3 q_member/2 q_delete/3',
  random: 'random/1 random/3 srandom/1',
  read_from_string: `read_from_string/2 read_from_string/3 read_from_string_opts/4
    read_from_string_atmvars/2 read_from_string_atmvars/3 read_from_atom_atmvars/2 read_from_atom/2`,
  sets: `ord_subtract/3 ord_union/3 insert/3 ord_delete/3 ord_member/2 ord_test_member/3 ord_intersection/3
    ord_intersection_diff/4 ord_intersect/2 ord_subset/2 ord_subset_diff/3 ord_union_diff/4
    ord_union_symdiff/4 ord_union_change/3 merge/3 ord_disjoint/2 setproduct/3`,
  strings: 'whitespace/2 whitespace0/2 string/3',
  terms: 'term_size/2 copy_args/3 arg/2 atom_concat/2',
  terms_check: 'variant/2 instance/2 most_specific_generalization/3 most_general_instance/3 unifier/1 unifiable/3',
  terms_vars: `varset/2 intersect_vars/3 member_var/2 diff_vars/3 varsbag/3 varset0/2 varset_in_args/2
    term_variables/3`,
  when: 'when/2',
};
