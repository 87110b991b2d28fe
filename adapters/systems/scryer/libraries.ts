/** The predicates that it has only in its general-purpose libraries. */
export const LIBRARIES: Readonly<Record<string, string>> = {
  arithmetic: `expmod/4 lcm/3 lsb/2 msb/2 number_to_rational/2 number_to_rational/3 popcount/2
    rational_numerator_denominator/3`,
  assoc: `empty_assoc/1 put_assoc/4 get_assoc/3 assoc_to_list/2 list_to_assoc/2 is_assoc/1 assoc_to_keys/2
    assoc_to_values/2 gen_assoc/3 get_assoc/5 map_assoc/2 map_assoc/3 max_assoc/3 min_assoc/3
    ord_list_to_assoc/2 del_assoc/4 del_min_assoc/4 del_max_assoc/4`,
  between: 'between/3 gen_int/1 gen_nat/1 numlist/2 numlist/3 repeat/1',
  charsio: `read_from_chars/2 char_type/2 chars_utf8bytes/2 get_single_char/1 get_n_chars/3 get_line_to_chars/3
    read_term_from_chars/3 write_term_to_chars/3 chars_base64/3`,
  clpb: 'sat/1 taut/2 labeling/1 sat_count/2 weighted_maximum/3 random_labeling/2',
  clpz: String.raw`#>/2 #</2 #>=/2 #=</2 #=/2 #\=/2 #\/1 #<==>/2 #==>/2 #<==/2 #\//2 #\/2 #/\/2 in/2 ins/2
    all_different/1 all_distinct/1 nvalue/2 sum/3 scalar_product/4 tuples_in/2 labeling/2 label/1
    indomain/1 lex_chain/1 serialized/2 global_cardinality/2 global_cardinality/3 circuit/1 cumulative/1
    cumulative/2 disjoint2/1 element/3 automaton/3 automaton/8 zcompare/3 chain/2 fd_var/1 fd_inf/2
    fd_sup/2 fd_size/2 fd_dom/2 clpz_t/2 #=/3 #</3`,
  csv: 'parse_csv/3 parse_csv/4 write_csv/2 write_csv/3',
  dcgs: 'phrase/2 phrase/3 phrase/4 phrase/5 seq/3 seqq/3 .../2',
  dif: 'dif/2',
  error: `must_be/2 can_be/2 instantiation_error/0 domain_error/2 type_error/2 representation_error/1
    resource_error/1 instantiation_error/1 domain_error/3 type_error/3 call_with_error_context/2`,
  files: `delete_file/1 make_directory/1 delete_directory/1 working_directory/2 directory_files/2
    rename_file/2 file_size/2 file_exists/1 directory_exists/1 file_copy/2 make_directory_path/1
    path_canonical/2 path_segments/2 file_modification_time/2 file_creation_time/2 file_access_time/2`,
  format: 'portray_clause/1 portray_clause/2 listing/1 format_/4 portray_clause_/3',
  freeze: 'freeze/2',
  gensym: 'gensym/2 reset_gensym/1',
  iso_ext: `forall/2 copy_term_nat/2 copy_term/3 succ/2 call_nth/2 countall/2 setup_call_cleanup/3
    call_cleanup/2 bb_b_put/2 bb_get/2 bb_put/2 call_with_inference_limit/3 call_residue_vars/2
    partial_string/1 partial_string/3 partial_string_tail/2`,
  lambda: String.raw`^/3 ^/4 ^/5 ^/6 ^/7 ^/8 ^/9 ^/10 \/2 \/3 \/4 \/5 \/6 \/7 \/8 +\/2 +\/3 +\/4 +\/5 +\/6 +\/7 +\/8
    +\/9`,
  lists: `append/2 append/3 length/2 member/2 memberchk/2 reverse/2 select/3 sum_list/2 permutation/2 foldl/4
    foldl/5 nth0/3 nth0/4 nth1/3 nth1/4 maplist/2 maplist/3 maplist/4 maplist/5 maplist/6 maplist/7
    maplist/8 maplist/9 same_length/2 transpose/2 list_to_set/2 list_max/2 list_min/2`,
  ordsets: `ord_subtract/3 ord_union/3 is_ordset/1 list_to_ord_set/2 ord_add_element/3 ord_del_element/3
    ord_selectchk/3 ord_intersect/2 ord_intersect/3 ord_intersection/3 ord_intersection/4 ord_disjoint/2
    ord_union/2 ord_union/4 ord_subset/2 ord_empty/1 ord_memberchk/2 ord_symdiff/3 ord_seteq/2
    ord_intersection/2`,
  os: 'shell/1 shell/2 getenv/2 setenv/2 unsetenv/1 pid/1 raw_argv/1 argv/1',
  pairs: 'pairs_keys_values/3 pairs_keys/2 pairs_values/2 group_pairs_by_key/2 map_list_to_pairs/3',
  pio: `phrase_from_file/2 phrase_from_file/3 phrase_from_stream/2 phrase_to_file/2 phrase_to_file/3
    phrase_to_stream/2`,
  queues: 'queue/1 queue/2 queue_head/3 queue_head_list/3 queue_last/3 queue_last_list/3 list_queue/2 queue_length/2',
  random: 'random/1 maybe/0 random_integer/3 set_random/1',
  reif: '=/3 cond_t/3 dif/3 memberd_t/3 tfilter/3 tmember/2 tmember_t/3 tpartition/4',
  'serialization/json': 'json_chars/3',
  sgml: 'load_html/3 load_xml/3',
  si: 'atom_si/1 integer_si/1 atomic_si/1 list_si/1 character_si/1 term_si/1 chars_si/1 dif_si/2 when_si/2',
  terms: 'numbervars/3',
  time: 'sleep/1 statistics/2 time/1 max_sleep_time/1 current_time/1 format_time/4',
  ugraphs: `add_edges/3 add_vertices/3 complement/2 compose/3 del_edges/3 del_vertices/3 edges/2 neighbors/3
    neighbours/3 reachable/3 top_sort/2 top_sort/3 transitive_closure/2 transpose_ugraph/2 vertices/2
    vertices_edges_to_ugraph/3 ugraph_union/3 connect_ugraph/3`,
  uuid: 'uuidv4/1 uuidv4_string/1 uuid_string/2',
  when: 'when/2',
  xpath: 'xpath/3 xpath_chk/3',
};
