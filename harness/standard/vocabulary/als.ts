import { type Vocabulary, words } from './vocabulary.js';

const OBJECT_TYPES = words('operator past_end_of_stream procedure static_procedure source_sink stream');

export const als: Vocabulary = {
  source: 'ALS Prolog 3.5 reference manual, catch/3',
  classes: words(`instantiation_error/0 type_error/2 domain_error/2 existence_error/2 permission_error/3
    representation_error/1 calculation_error/1 resource_error/1 syntax_error/0 system_error/0`),
  words: {
    type: words('atom body callable character compound constant integer list number variable'),
    domain: words(`character_code_list character_list close_option flag_value io_mode not_less_than_zero
      operator_priority operator_specifier prolog_flag read_option source_sink stream_or_alias stream_option
      stream_position write_option depth_computation line_length positive_integer`),
    object: OBJECT_TYPES,
    operation: words('access_clause create input modify open output reposition'),
    permission: OBJECT_TYPES,
    limit: words('character character_code exceeded_max_arity flag'),
    evaluation: words('overflow underflow zero_divide undefined'),
  },
  ownClasses: [
    {
      indicator: 'calculation_error/1',
      explanation: "calculation_error/1 is the ALS manual's name for evaluation_error/1",
      iso: { name: 'evaluation_error', arity: 1, keeps: 1 },
    },
    {
      indicator: 'syntax_error/0',
      explanation: "syntax_error is ALS Prolog's bare atom, where ISO has an argument",
      iso: { name: 'syntax_error', arity: 1, keeps: 0 },
    },
  ],
  isoNames: {
    type: { body: 'callable', constant: 'atomic' },
    operation: { access_clause: 'access' },
    limit: { exceeded_max_arity: 'max_arity' },
    evaluation: { overflow: 'float_overflow', zero_divide: 'zero_divisor' },
  },
};
