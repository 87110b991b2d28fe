/** The predicates that it has only in its general-purpose libraries. */
export const LIBRARIES: Readonly<Record<string, string>> = {
  aggregate: 'aggregate_all/3 aggregate/3',
  arithmetic: 'lsb/2 msb/2 popcount/2 number_to_rational/2 rational_numerator_denominator/3',
  assoc: `empty_assoc/1 put_assoc/4 get_assoc/3 assoc_to_list/2 list_to_assoc/2 is_assoc/1 assoc_to_keys/2
    assoc_to_values/2 gen_assoc/3 get_assoc/5 map_assoc/2 map_assoc/3 max_assoc/3 min_assoc/3
    ord_list_to_assoc/2 del_assoc/4 del_min_assoc/4 del_max_assoc/4`,
  charsio: 'char_type/2 get_line_to_chars/3 get_single_char/1 get_n_chars/3',
  clpb: 'sat/1 taut/2 labeling/1 sat_count/2 weighted_maximum/3 random_labeling/2',
  clpz: String.raw`#>/2 #</2 #>=/2 #=</2 #=/2 #\=/2 #\/1 #<==>/2 #==>/2 #<==/2 #\//2 #\/2 #/\/2 in/2 ins/2
    all_different/1 all_distinct/1 nvalue/2 sum/3 scalar_product/4 tuples_in/2 labeling/2 label/1
    indomain/1 lex_chain/1 serialized/2 global_cardinality/2 global_cardinality/3 circuit/1 cumulative/1
    cumulative/2 disjoint2/1 element/3 automaton/3 automaton/8 zcompare/3 chain/2 fd_var/1 fd_inf/2
    fd_sup/2 fd_size/2 fd_dom/2 clpz_t/2 #=/3 #</3`,
  dif: 'dif/2',
  filesex: `directory_file_path/3 relative_file_name/3 ensure_directory/1 copy_directory/2
    delete_directory_and_contents/1 delete_directory_contents/1 directory_member/3 link_file/3 chmod/2
    set_time_file/3`,
  format: 'format_/4 portray_clause_/3',
  freeze: 'freeze/2 frozen/2',
  json: 'json_chars/3',
  lambda: String.raw`^/3 ^/4 ^/5 ^/6 ^/7 ^/8 ^/9 ^/10 \/2 \/3 \/4 \/5 \/6 \/7 \/8 +\/2 +\/3 +\/4 +\/5 +\/6 +\/7 +\/8
    +\/9`,
  ordsets: `ord_subtract/3 ord_union/3 is_ordset/1 list_to_ord_set/2 ord_add_element/3 ord_del_element/3
    ord_selectchk/3 ord_intersect/2 ord_intersect/3 ord_intersection/3 ord_intersection/4 ord_disjoint/2
    ord_union/2 ord_union/4 ord_subset/2 ord_empty/1 ord_memberchk/2 ord_symdiff/3 ord_seteq/2
    ord_intersection/2`,
  pairs: 'pairs_keys_values/3 pairs_keys/2 pairs_values/2 group_pairs_by_key/2 map_list_to_pairs/3',
  pio: 'phrase_from_file/2 phrase_from_file/3 phrase_to_file/2 phrase_to_file/3 phrase_to_stream/2',
  random: 'maybe/0 maybe/1 maybe/2 random_integer/3 set_random/1',
  reif: '=/3 cond_t/3 dif/3 memberd_t/3 tfilter/3 tmember/2 tmember_t/3 tpartition/4',
  si: `atom_si/1 integer_si/1 atomic_si/1 list_si/1 character_si/1 term_si/1 chars_si/1 dif_si/2 not_si/1
    when_si/2`,
  time: 'current_time/1 format_time/4',
  ugraphs: `add_edges/3 add_vertices/3 complement/2 compose/3 del_edges/3 del_vertices/3 edges/2 neighbors/3
    neighbours/3 reachable/3 top_sort/2 top_sort/3 transitive_closure/2 transpose_ugraph/2 vertices/2
    vertices_edges_to_ugraph/3 ugraph_union/3 connect_ugraph/3`,
  uuid: 'uuidv4/1 uuidv4_string/1 uuid_string/2',
  when: 'when/2',
  yall: '>>/2 >>/3 >>/4 >>/5 >>/6 >>/7 >>/8 >>/9 lambda_calls/2 lambda_calls/3 is_lambda/1',
};
