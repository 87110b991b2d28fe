/** Rules that look at every ball, also in a case that passes. */
const VOCABULARY_RULES: Readonly<Record<string, string>> = {
  'system_error/1': "The ball has GNU Prolog's argument, where ISO has the bare atom system_error.",
  'calculation_error/1': "The ball uses the ALS manual's name for evaluation_error/1.",
  'syntax_error/0': "The ball has ALS Prolog's bare atom, where ISO has syntax_error/1.",
  'existence_error/3': "The ball has SWI-Prolog's third argument.",
  'unknown-class': 'The ball is an error/2 term whose class is outside 7.12.2.',
  'non-iso-atom': 'The ball has an ISO class with a type, domain, operation or flag outside its list.',
};

/** Rules that explain a failure. Every `fail` has at least one. */
const COMPARISON_RULES: Readonly<Record<string, string>> = {
  'missing-error': 'The goal should throw, and did not.',
  'syntax-extension':
    'The system reads text that the standard does not; only its strictly conforming mode must refuse it.',
  'unexpected-error': 'The goal threw, and should not.',
  'wrong-class': 'The goal threw another class of error, or another ball.',
  'wrong-argument': 'The class is right; its type, domain, operation, flag or context is not.',
  'wrong-culprit': 'The error blames another term.',
  'wrong-answer': 'The goal succeeded, failed or halted otherwise than expected.',
  'wrong-output': 'The goal wrote other text than expected.',
  'missing-builtin': 'The implementation lacks a predicate or evaluable functor that the goal uses.',
  'malformed-quad': 'The answer description is a mistake in the file, and no fault of the implementation.',
  'unreadable-goal': 'The implementation could not read the goal or its program.',
};

/** Added to a failing dialect case. */
const MANUAL_RULES: Readonly<Record<string, string>> = {
  'manual-differs': 'The system does not do what the document about it that the case cites says.',
};

export const RULES: Readonly<Record<string, string>> = { ...VOCABULARY_RULES, ...COMPARISON_RULES, ...MANUAL_RULES };
