import { type Vocabulary, words } from './vocabulary.js';

export const gnu: Vocabulary = {
  source: 'GNU Prolog 1.6.0 manual, 6.3',
  classes: words(`instantiation_error/0 uninstantiation_error/1 type_error/2 domain_error/2 existence_error/2
    permission_error/3 representation_error/1 evaluation_error/1 resource_error/1 syntax_error/1 system_error/1`),
  words: {
    type: words(`atom atomic boolean byte callable character compound evaluable fd_bool_evaluable fd_evaluable
      fd_variable float in_byte in_character integer list number pair predicate_indicator variable`),
    domain: words(`atom_property buffering_mode character_code_list close_option date_time eof_action
      fd_labeling_option file_stream flag_value format_control_sequence g_array_index io_mode non_empty_list
      not_less_than_zero number_of_arguments operator_priority operator_specifier order os_file_permission
      os_file_property os_path predicate_property prolog_flag read_option selectable_item socket_address socket_domain
      source_sink statistics_key statistics_value stream stream_option stream_or_alias stream_position stream_property
      stream_seek_method stream_type term_stream_or_alias var_binding_option write_option`),
    object: words('procedure source_sink stream'),
    operation: words('access add_alias close create input modify open output reposition'),
    permission: words(`binary_stream flag operator past_end_of_stream private_procedure source_sink static_procedure
      stream text_stream`),
    limit: words(`character character_code in_character_code max_arity max_integer min_integer integer_32bits
      too_many_variables`),
    evaluation: words('float_overflow int_overflow undefined underflow zero_divisor'),
  },
  ownClasses: [
    {
      indicator: 'system_error/1',
      explanation: "system_error has GNU Prolog's argument, where ISO has the bare atom",
      iso: { name: 'system_error', arity: 0, keeps: 0 },
    },
  ],
  isoNames: {},
};
