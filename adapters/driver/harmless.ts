import { nameIn } from '../../terms/term.js';

/** A part of the state that the driver can put back, or what a call that is `ALL_OR_NOTHING` changes unless it is refused. */
export type Change = 'streams' | 'syntax' | 'predicates' | 'unless_refused';

/** What a built-in does beyond binding variables and calling its meta-arguments. */
export interface Effects {
  changes?: Change;
  /** It can make a name that the trial's text does not hold. */
  makesNames?: boolean;
  /** It is not the standard's, and a system may load it when it is first called. */
  mayAutoload?: boolean;
  /** Its arguments decide whether it is harmless. */
  inspect?:
    'clause' | 'sought clause' | 'head' | 'abolished' | 'flag' | 'write options' | 'stream property' | 'format text';
}

/** The built-ins that reach files. A trial that calls one gets a folder of its own. */
const ON_FILES = `open/3 open/4 delete_file/1 rename_file/2 make_directory/1 delete_directory/1 directory_files/2
  absolute_file_name/2`;

const TABLE: [string, Effects][] = [
  [
    String.raw`true/0 fail/0 false/0 !/0 repeat/0 throw/1 =/2 \=/2 unify_with_occurs_check/2 subsumes_term/2
    var/1 nonvar/1 atom/1 number/1 integer/1 float/1 atomic/1 compound/1 callable/1 ground/1 acyclic_term/1
    ==/2 \==/2 @</2 @=</2 @>/2 @>=/2 compare/3 sort/2 keysort/2 functor/3 arg/3 =../2 copy_term/2 term_variables/2
    is/2 =:=/2 =\=/2 </2 =</2 >/2 >=/2 atom_length/2 number_chars/2 number_codes/2 current_char_conversion/2
    \+/1 once/1 ,/2 ;/2 ->/2 ^/2 findall/3 bagof/3 setof/3 catch/3 call/1 call/2 call/3 call/4 call/5 call/6 call/7 call/8`,
    {},
  ],
  [
    `member/2 append/3 length/2 between/3 select/3 succ/2 nth0/3 nth0/4 nth1/3 nth1/4
    append/2 memberchk/2 reverse/2 last/2 sum_list/2 flatten/2 permutation/2 subtract/3 msort/2 is_list/1 must_be/2
    ord_subtract/3 ord_union/3 empty_assoc/1 put_assoc/4 get_assoc/3 assoc_to_list/2 list_to_assoc/2 numbervars/3
    copy_term_nat/2 copy_term/3 term_hash/2 findall/4 setup_call_cleanup/3 call_cleanup/2 freeze/2 sleep/1 expand_term/2
    call_nth/2 countall/2 forall/2 foldl/4 foldl/5 foldl/6 phrase/2 phrase/3
    maplist/2 maplist/3 maplist/4 maplist/5 maplist/6 maplist/7 maplist/8`,
    { mayAutoload: true },
  ],
  [
    'atom_concat/3 sub_atom/5 atom_chars/2 atom_codes/2 char_code/2 current_op/3 current_prolog_flag/2',
    { makesNames: true },
  ],
  ['atomic_list_concat/2 atomic_list_concat/3 read_from_chars/2 getenv/2', { makesNames: true, mayAutoload: true }],
  [
    `current_input/1 current_output/1 set_input/1 set_output/1 close/1 close/2 flush_output/0 flush_output/1
    at_end_of_stream/0 at_end_of_stream/1 nl/0 nl/1 get_char/1 get_char/2 peek_char/1 peek_char/2 put_char/1 put_char/2
    get_code/1 get_code/2 peek_code/1 peek_code/2 put_code/1 put_code/2 get_byte/1 get_byte/2 peek_byte/1 peek_byte/2
    put_byte/1 put_byte/2 write/1 write/2 writeq/1 writeq/2 write_canonical/1 write_canonical/2 set_stream_position/2`,
    { changes: 'streams' },
  ],
  ['portray_clause/1', { changes: 'streams', mayAutoload: true }],
  // A list that is called may consult a file that the goal has written.
  [`${ON_FILES} read/1 read/2 read_term/2 read_term/3`, { changes: 'streams', makesNames: true }],
  ['write_term/2 write_term/3', { changes: 'streams', inspect: 'write options' }],
  ['format/2 format/3', { changes: 'streams', mayAutoload: true, inspect: 'format text' }],
  ['stream_property/2', { changes: 'streams', inspect: 'stream property' }],
  ['op/3 char_conversion/2', { changes: 'syntax' }],
  ['set_prolog_flag/2', { changes: 'syntax', inspect: 'flag' }],
  ['asserta/1 assertz/1', { changes: 'predicates', inspect: 'clause' }],
  ['retract/1', { changes: 'predicates', inspect: 'sought clause' }],
  ['clause/2 retractall/1', { changes: 'predicates', inspect: 'head' }],
  // Not current_predicate/1: some systems go on listing a predicate that has been removed.
  ['abolish/1', { changes: 'predicates', inspect: 'abolished' }],
];

/** The built-ins whose whole effect is known, by `name/arity`. */
export const HARMLESS: ReadonlyMap<string, Effects> = new Map(
  TABLE.flatMap(([indicators, effects]) => indicators.split(/\s+/).map((indicator) => [indicator, effects] as const)),
);

export const HARMLESS_BY_NAME: ReadonlyMap<string, Effects> = new Map(
  [...HARMLESS].map(([indicator, effects]) => [nameIn(indicator), effects]),
);

/** Each acts on one thing at most and calls no goal, so it has changed nothing when it raises an error. */
export const ALL_OR_NOTHING = `asserta/1 assertz/1 retract/1 retractall/1 abolish/1 clause/2 current_predicate/1
  stream_property/2 set_prolog_flag/2 halt/1 predicate_property/2 prolog_load_context/2 statistics/2 setenv/2
  working_directory/2 random/1`.split(/\s+/);

/** The `name/arity` of whatever can make a goal from a name, by giving it other arguments. */
export const BUILDS_GOALS = /^(?:call\/[2-9]|(?:=\.\.|functor|maplist|foldl|phrase|expand_term|-->)\/)/;

export const FILE_WORDS = ON_FILES.split(/\s+/).map(nameIn);

/** The built-ins that read, by name, each with the arity at which it reads the current input. */
export const READERS: ReadonlyMap<string, number> = new Map([
  ...'get_char get_code get_byte peek_char peek_code peek_byte read'.split(' ').map((name) => [name, 1] as const),
  ['read_term', 2],
  ['at_end_of_stream', 0],
]);

/** Others may call a goal, as SWI-Prolog's portray_goal/1 does. */
export const WRITE_OPTIONS = new Set(['quoted', 'ignore_ops', 'numbervars', 'variable_names']);

/** Those that share.pl compares and puts back. */
export const FLAGS = new Set(
  'bounded max_integer min_integer integer_rounding_function max_arity char_conversion unknown double_quotes'.split(
    ' ',
  ),
);

/** Names that matter to some system even where it has no predicate of that name: hooks, and ways to load a file. */
export const MEANINGFUL =
  /^(?:\$|user$|library$|end_of_file$|main$|current_predicate$|portray|exception$)|_expansion$|_hook$|^attr_/;
