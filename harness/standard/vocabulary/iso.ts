import { type Edition, isInEdition } from '../editions.js';
import { type Slot, type Vocabulary, words } from './vocabulary.js';

const CLASSES_1995 = words(`instantiation_error/0 type_error/2 domain_error/2 existence_error/2 permission_error/3
  representation_error/1 evaluation_error/1 resource_error/1 syntax_error/1 system_error/0`);

const WORDS_1995: Record<Slot, string[]> = {
  type: words(`atom atomic byte callable character compound evaluable in_byte in_character integer list number
    predicate_indicator variable`),
  domain: words(`character_code_list close_option flag_value io_mode non_empty_list not_less_than_zero
    operator_priority operator_specifier prolog_flag read_option source_sink stream stream_option stream_or_alias
    stream_position stream_property write_option`),
  object: words('procedure source_sink stream'),
  operation: words('access create input modify open output reposition'),
  permission: words(`binary_stream flag operator past_end_of_stream private_procedure static_procedure source_sink
    stream text_stream`),
  limit: words('character character_code in_character_code max_arity max_integer min_integer'),
  evaluation: words('float_overflow int_overflow undefined underflow zero_divisor'),
};

/** The lists of 7.12.2 as they stand in an edition. */
export function isoVocabulary(edition: Edition): Vocabulary {
  const classes = [...CLASSES_1995];
  const lists = structuredClone(WORDS_1995);
  // Corrigendum 1 demands this type in 7.9.2, although only Corrigendum 3 lists it.
  if (isInEdition('cor1', edition)) lists.type.push('float');
  if (isInEdition('cor2', edition)) {
    classes.push('uninstantiation_error/1');
    lists.type = [...lists.type.filter((type) => type !== 'variable'), 'pair'];
    lists.domain.push('order');
  }
  if (isInEdition('cor3', edition)) lists.domain = lists.domain.filter((domain) => domain !== 'character_code_list');
  return { source: 'ISO/IEC 13211-1, 7.12.2', classes, words: lists, ownClasses: [], isoNames: {} };
}
