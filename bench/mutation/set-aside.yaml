# Mutants that no case should kill, each under its reason. The labels are model-labelled.
# Only the survivors of seeds 1 and 2 (docs/figures.md) have been looked at.

- reason: "Equivalent: what follows gives the same result without it, or the changed value is never looked at."
  mutants:
    - "engine/arithmetic/evaluate.ts: x === y → true"
    - "engine/arithmetic/functors.ts: x < 0n → x <= 0n"
    - 'engine/arithmetic/values.ts: ''number'' → ""'
    - "engine/arithmetic/values.ts: typeof value === 'number' → false"
    - "engine/bindings.ts: left instanceof Compound && right instanceof Compound → left instanceof Compound || right instanceof Compound"
    - "engine/bindings.ts: right.age > left.age → right.age >= left.age"
    - 'engine/builtins/atomic-terms.ts: '''' → "Stryker was here!"'
    - 'engine/builtins/clause-creation.ts: ''dynamic'' → ""'
    - 'engine/builtins/clause-creation.ts: ''first'' → ""'
    - "engine/builtins/clause-retrieval.ts: new Array(clause.variableCount) → new Array()"
    - "engine/builtins/control-constructs.ts: () => false → () => undefined"
    - "engine/builtins/stream-control.ts: typeof alias === 'string' → true"
    - "engine/builtins/term-creation.ts: head !== undefined → true"
    - "engine/characters.ts: typeof term === 'bigint' → true"
    - "engine/choices.ts: height < 0 → false"
    - "engine/database.ts: clause.erased !== NEVER → false"
    - "engine/io/files.ts: this.version++ → this.version--"
    - "engine/io/terms.ts: !(error instanceof PrologSyntaxError) → false"
    - 'engine/io/terms.ts: !draft || !text.slice(offset, draft.end).includes(''"'') → false'
    - 'engine/io/terms.ts: ''atom'' → ""'
    - "engine/io/terms.ts: text.slice(offset, draft.end) → text"
    - 'engine/loader.ts: '''' → "Stryker was here!"'
    - 'engine/machine.ts: [] → ["Stryker was here"] (2)'
    - "engine/machine.ts: i < clause.variableCount → i <= clause.variableCount"
    - "engine/machine.ts: new Array(clause.code.slotCount) → new Array()"
    - "engine/pattern.ts: i < patterns.length → i <= patterns.length (2)"
    - "engine/walks.ts: term.args.length - 1 → term.args.length + 1"
    - 'terms/parser.ts: [] → ["Stryker was here"] (2)'

- reason: "Changes only speed or memory: a fast path, an index, a cache, or when something is tidied."
  mutants:
    - "engine/arithmetic/evaluate.ts: expression instanceof Compound → false"
    - "engine/arithmetic/evaluate.ts: isValue(x) && isValue(y) → false"
    - "engine/body.ts: size === SUSPICIOUS_SIZE → true"
    - "engine/builtins/all-solutions.ts: quantified.push(pair[0]) === SUSPICIOUS_SIZE → quantified.push(pair[0]) !== SUSPICIOUS_SIZE"
    - "engine/builtins/atomic-terms.ts: length === undefined || after === undefined → true"
    - "engine/builtins/atomic-terms.ts: length ?? (after === undefined ? undefined : room - after) → length && (after === undefined ? undefined : room - after)"
    - "engine/builtins/atomic-terms.ts: sub === undefined → true"
    - "engine/builtins/atomic-terms.ts: suffix === undefined → true"
    - "engine/builtins/hooks.ts: Object.entries(machine.processor.flags).filter(([name]) => … → Object.entries(machine.processor.flags)"
    - "engine/choices.ts: 2 * kept → 2 / kept"
    - "engine/choices.ts: FIRST_TIDY_AT + 2 * kept + this.choices.length → FIRST_TIDY_AT + 2 * kept - this.choices.length"
    - "engine/choices.ts: bindings.trail.length > this.tidyAt → false"
    - "engine/choices.ts: trail[read]!.age < age → trail[read]!.age <= age"
    - "engine/choices.ts: trail[read]!.age < age → true"
    - "engine/clauses.ts: !this.index → true"
    - "engine/clauses.ts: args.length === 0 → true"
    - "engine/clauses.ts: key === undefined || clause.key === undefined || clause.key… → true"
    - "engine/clauses.ts: link.clause.erased === NEVER → true"
    - "engine/clauses.ts: this.all.size < INDEX_FROM_SIZE → false"
    - "engine/clauses.ts: this.erasedLinks <= this.size → false"
    - "engine/clauses.ts: this.erasedLinks <= this.size → this.erasedLinks < this.size"
    - "engine/clauses.ts: this.erasedLinks <= this.size → this.erasedLinks > this.size"
    - "engine/clauses.ts: this.erasedLinks++ → this.erasedLinks--"
    - "engine/clauses.ts: this.first && this.first.clause.erased !== NEVER → false"
    - "engine/database.ts: name === undefined → true"
    - "engine/io/stream.ts: isUtf8(skipped) → false"
    - "engine/machine.ts: !upcoming.done → true"
    - "engine/machine.ts: height + 1 → height - 1"

- reason: "No goal reaches it: it is a guard or an entry that the engine's callers never use."
  mutants:
    - 'engine/builtins/control-constructs.ts: '';'' → ""'
    - "engine/builtins/control-constructs.ts: args.length > 0 → args.length <= 0"
    - "engine/builtins/control-constructs.ts: args.length > 0 → args.length >= 0"

- reason: "Serves the harness (its interface, the judge's term comparisons, the line in a message), and no goal can see it."
  mutants:
    - 'engine/index.ts: '''' → "Stryker was here!"'
    - "engine/index.ts: [name] → []"
    - "engine/index.ts: { name: 'consult', args: [name] } → {}"
    - "engine/index.ts: { return { ...this.processor.flags }; } → {}"
    - "engine/index.ts: { this.processor.blaming({ name: 'consult', args: [name] },… → {}"
    - "engine/loader.ts: !this.multifile.has(procedure) → false"
    - "engine/loader.ts: !this.multifile.has(procedure) → this.multifile.has(procedure)"
    - 'engine/loader.ts: ''multifile'' → "" (2)'
    - "engine/loader.ts: position - Buffer.byteLength(decoded.slice(start, end)) → position + Buffer.byteLength(decoded.slice(start, end))"
    - "engine/loader.ts: signal instanceof Thrown → true"
    - "engine/loader.ts: signal.place ??= place() → signal.place &&= place()"
    - "engine/loader.ts: { file: path, line: signal.place?.line ?? stream.lineAt(str… → {}"
    - "engine/loader.ts: { if (!this.multifile.has(procedure)) this.processor.databa… → {}"
    - "terms/compare.ts: !(a instanceof Var && b instanceof Var) → a instanceof Var && b instanceof Var"
    - "terms/compare.ts: a === b → a !== b (4)"
    - "terms/compare.ts: a === b → false (3)"
    - "terms/compare.ts: a === b → true"
    - "terms/compare.ts: a instanceof Compound && b instanceof Compound → false"
    - "terms/compare.ts: earlier !== undefined → earlier === undefined"
    - "terms/walk.ts: a.name === b.name && a.args.length === b.args.length → a.name === b.name || a.args.length === b.args.length"
    - "terms/writer.ts: 64 * 1024 * 1024 → 64 * 1024 / 1024"
    - "terms/writer.ts: priority < ARGUMENT_PRIORITY → priority <= ARGUMENT_PRIORITY"

- reason: "Changes only whether, when or under what name a resource runs out, which is implementation dependent."
  mutants:
    - "engine/arguments.ts: CELL_BYTES - 24 → CELL_BYTES + 24"
    - "engine/arithmetic/functors.ts: bits * Number(y) > MAX_INTEGER_BITS → bits * Number(y) >= MAX_INTEGER_BITS"
    - "engine/arithmetic/functors.ts: places > MAX_INTEGER_BITS → false"
    - "engine/arithmetic/functors.ts: x < 0n → false"
    - "engine/arithmetic/functors.ts: x < 0n → true"
    - "engine/arithmetic/values.ts: BigInt.asIntN(4096, result) === result → false"
    - "engine/arithmetic/values.ts: BigInt.asIntN(64, result) === result → true"
    - "engine/arithmetic/values.ts: MAX_INTEGER_BITS / 8 → MAX_INTEGER_BITS * 8"
    - "engine/builtins/atomic-terms.ts: prefix!.length + suffix!.length → prefix!.length - suffix!.length"
    - "engine/builtins/syntax-tables.ts: names.length * 2 * CELL_BYTES → names.length * 2 / CELL_BYTES"
    - 'engine/choices.ts: ''choice_points'' → ""'
    - "engine/choices.ts: parent === undefined → true"
    - "engine/choices.ts: parent.depth + 1 → parent.depth - 1"
    - "engine/choices.ts: this.choices.length === MAX_CHOICE_POINTS → false"
    - "engine/choices.ts: this.depth > MAX_DEPTH → false"
    - 'engine/database.ts: ''clauses'' → ""'
    - "engine/database.ts: 4 * CELL_BYTES → 4 / CELL_BYTES"
    - "engine/database.ts: 4 * CELL_BYTES → 4 / CELL_BYTES (2)"
    - "engine/database.ts: this.clauseCount++ → this.clauseCount--"
    - "engine/io/files.ts: ENTRY_BYTES + path.length → ENTRY_BYTES - path.length"
    - "engine/io/files.ts: size - this.size → size + this.size"
    - "engine/io/files.ts: this.used + bytes > MAX_FILE_SPACE → false"
    - "engine/io/files.ts: this.used + bytes > MAX_FILE_SPACE → this.used + bytes >= MAX_FILE_SPACE"
    - "engine/io/files.ts: { if (this.used + bytes > MAX_FILE_SPACE) throw resourceErr… → {}"
    - 'engine/io/terms.ts: ''memory'' → ""'
    - "engine/io/terms.ts: CELL_BYTES / 2 → CELL_BYTES * 2"
    - "engine/io/terms.ts: result.end - result.start → result.end + result.start"
    - "engine/limits.ts: !collectGarbage → collectGarbage"
    - "engine/limits.ts: !collectGarbage → true"
    - 'engine/limits.ts: ''atom_size'' → ""'
    - "engine/limits.ts: (allowance -= bytes) < 0 → (allowance -= bytes) <= 0"
    - "engine/limits.ts: (allowance -= bytes) < 0 → (allowance -= bytes) >= 0"
    - "engine/limits.ts: (allowance -= bytes) < 0 → false"
    - "engine/limits.ts: 335 * MIB → 335 / MIB"
    - "engine/limits.ts: 4 * MIB → 4 / MIB (2)"
    - "engine/limits.ts: getHeapStatistics().used_heap_size + wanted < COLLECT_ABOVE → getHeapStatistics().used_heap_size + wanted <= COLLECT_ABOVE"
    - "engine/limits.ts: getHeapStatistics().used_heap_size + wanted < COLLECT_ABOVE → getHeapStatistics().used_heap_size + wanted >= COLLECT_ABOVE"
    - "engine/limits.ts: getHeapStatistics().used_heap_size + wanted → getHeapStatistics().used_heap_size - wanted"
    - "engine/limits.ts: length > MAX_ATOM_LENGTH → false"
    - "engine/limits.ts: { allowance = BYTES_BETWEEN_CHECKS; if (getHeapStatistics()… → {}"
    - "engine/limits.ts: { if (length > MAX_ATOM_LENGTH) throw resourceError('atom_s… → {}"
    - "engine/limits.ts: { setFlagsFromString('--expose-gc'); collectGarbage = runIn… → {}"
    - "engine/loader.ts: this.depth++ → this.depth--"
    - "engine/parts/grammar-rules.ts: 4 * CELL_BYTES → 4 / CELL_BYTES"
    - "engine/pattern.ts: CELL_BYTES + 8 * term.args.length → CELL_BYTES - 8 * term.args.length"
    - "terms/token-buffer.ts: this.length += text.length → this.length -= text.length"

- reason: "Changes only the handling of cyclic terms, or of a unification that is subject to the occurs check; both are undefined."
  mutants:
    - "engine/arguments.ts: (count & (count - 1)) === 0 → (count & count - 1) !== 0"
    - "engine/arguments.ts: (count & (count - 1)) === 0 → false"
    - "engine/arguments.ts: (count & (count - 1)) === 0 → true"
    - "engine/arithmetic/evaluate.ts: pending.length > SUSPICIOUS_SIZE → pending.length >= SUSPICIOUS_SIZE"
    - "engine/arithmetic/evaluate.ts: { requireAcyclic(expression); knownFinite = true; } → {}"
    - "engine/bindings.ts: false → true"
    - 'engine/io/terms.ts: ''cyclic_term'' → ""'
    - "engine/io/terms.ts: { throw error instanceof TermTooLarge ? resourceError(isAcy… → {}"
    - "engine/walks.ts: [root] → [] (2)"
    - "engine/walks.ts: i >= 0 → false (2)"

- reason: "Changes only the context of error/2 or the argument of syntax_error/1, which are implementation defined."
  mutants:
    - "engine/index.ts: [text, '[]'] → []"
    - "engine/io/terms.ts: () => line → () => undefined"
    - "engine/io/terms.ts: text.slice(0, EXCERPT_LENGTH) → text"
    - "engine/io/terms.ts: text.slice(offset, error.resume) → text"
    - "engine/machine.ts: [query] → []"
    - 'terms/parser.ts: ''invalid'' → ""'
    - 'terms/parser.ts: ''unexpected_closing_bracket'' → "" (3)'
    - "terms/reader.ts: token.kind === 'invalid' → false"

- reason: "Changes only the names of files, folders or devices, or how a text is found; all implementation defined."
  mutants:
    - "engine/errors.ts: { errno, message } → {}"
    - "engine/errors.ts: { return new PrologError('system_error', { system: { errno,… → {}"
    - "engine/io/files.ts: !this.folders.has(folder) → false"
    - 'engine/io/files.ts: '''' → "Stryker was here!" (4)'
    - 'engine/io/files.ts: ''/'' → ""'
    - 'engine/io/files.ts: ''/dev'' → ""'
    - 'engine/io/files.ts: ''No space left on device'' → ""'
    - 'engine/io/files.ts: ''open'' → "" (2)'
    - 'engine/io/files.ts: /(?<=.)\/$/ → /(?<!.)\/$/'
    - 'engine/io/files.ts: /(?<=.)\/$/ → /(?<=.)\//'
    - "engine/io/files.ts: bytes > 0 → bytes <= 0"
    - "engine/io/files.ts: bytes > 0 → bytes >= 0"
    - "engine/io/files.ts: posix.isAbsolute(path) || path === '..' → false"
    - "engine/io/files.ts: { this.folders.add(folder); } → {}"
    - "engine/loader.ts: (candidate) => files.has(candidate) → () => undefined"
    - "engine/loader.ts: [beside, `${beside}.pl`, name, `${name}.pl`].find((candidat… → [beside, `${beside}.pl`, name, `${name}.pl`].find(candidate…"

- reason: "Changes only an implementation-defined side of streams: their terms, positions, defaults, further properties, or warnings on user_error."
  mutants:
    - 'engine/builtins/stream-control.ts: [] → ["Stryker was here"] (3)'
    - "engine/builtins/stream-control.ts: fileName === undefined → false"
    - "engine/builtins/stream-control.ts: mode !== 'append' → false"
    - "engine/builtins/stream-control.ts: offset !== undefined → offset === undefined"
    - "engine/builtins/stream-control.ts: offset < 0n → false"
    - "engine/builtins/stream-control.ts: offset > stream.file.size → false"
    - 'engine/io/stream.ts: ''append'' → ""'
    - 'engine/io/streams.ts: ''user_error'' → ""'
    - "engine/io/streams.ts: typeof id === 'bigint' → true"
    - 'engine/machine.ts: ''warning'' → ""'
    - "engine/machine.ts: `warning: unknown procedure ${procedure.name}/${procedure.a… → ``"
    - "engine/machine.ts: flags.unknown === 'warning' → false"
    - "engine/machine.ts: flags.unknown === 'warning' → flags.unknown !== 'warning'"
    - "engine/machine.ts: flags.unknown === 'warning' → true"
    - 'engine/models/swi/messages.ts: ''ERROR: '' → ""'

- reason: "Changes only what is done with a Prolog text that the standard does not define, or the form of an error while loading."
  mutants:
    - "engine/loader.ts: !isCallable(directive) || argsOf(directive).length !== 1 → !isCallable(directive) && argsOf(directive).length !== 1"
    - 'engine/loader.ts: ''end_of_file'' → ""'
    - 'engine/loader.ts: ''modify'' → ""'
    - "engine/loader.ts: false → true"
    - "engine/parts/dcg.ts: typeof arity === 'bigint' && arity >= 0n → typeof arity === 'bigint' || arity >= 0n"
    - "engine/parts/dcg.ts: typeof arity === 'bigint' → true"

- reason: "Changes only the classes or the written form of characters that the standard leaves to the processor."
  mutants:
    - 'terms/characters.ts: /\p{L}/u → /\P{L}/u'

- reason: "Changes only where reading goes on after a syntax error, or what a token that is no term means; both implementation defined."
  mutants:
    - "terms/tokenizer.ts: ['`', 'back_quoted'] → []"
    - "terms/tokenizer.ts: kind === undefined → false"

- reason: "The standard allows either result, or its readings are disputed, and the corpus accepts each."
  mutants:
    - "engine/arithmetic/functors.ts: y > x → y >= x"
    - 'engine/arithmetic/values.ts: ''**'' → ""'
    - 'engine/arithmetic/values.ts: ''exp'' → ""'
    - "engine/arithmetic/values.ts: (functor === '**' || functor === '^') && !isZero(x) → false"
    - "engine/arithmetic/values.ts: functor === 'exp' || ((functor === '**' || functor === '^')… → false"
    - "engine/bindings.ts: right instanceof Var && right.age > left.age → right instanceof Var || right.age > left.age"
    - "engine/builtins/syntax-tables.ts: from === to → false"
    - "engine/builtins/term-creation.ts: count > 0n → true"
    - "engine/flags.ts: value === 'unbounded' → false"

- reason: "The drafts of the part leave it to the implementation."
  mutants:
    - "engine/machine.ts: this.choices.height > height + 1 → this.choices.height >= height + 1"

- reason: "Changes a model's own stand-in where its manual says nothing (docs/engine.md lists those)."
  mutants:
    - 'engine/models/als.ts: ''integer'' → ""'
    - 'engine/models/als.ts: ''number'' → ""'
    - 'engine/models/als.ts: ''number'' → "" (2)'
    - 'engine/models/als.ts: ''static_procedure'' → ""'
    - 'engine/models/als.ts: ''stream'' → "" (2)'
    - 'engine/models/als.ts: ''stream_option'' → ""'
    - "engine/models/als.ts: { stream: 'stream_or_alias', stream_property: 'stream_optio… → {}"
    - 'engine/models/gnu.ts: ''-inf'' → ""'
    - 'engine/models/gnu.ts: ''-inf'' → "" (2)'
    - 'engine/models/gnu.ts: ''call'' → ""'
    - 'engine/models/gnu.ts: ''inf'' → ""'
    - "engine/models/gnu.ts: ['-inf', -Infinity] → []"
    - "engine/models/gnu.ts: ['nan', NaN] → []"
    - "engine/models/gnu.ts: [...isoFloats.constants, ['inf', Infinity], ['-inf', -Infin… → []"
    - "engine/models/gnu.ts: typeof value === 'bigint' || Number.isFinite(value) → true"
    - "engine/models/gnu.ts: value > 0 → value <= 0"
    - 'engine/models/swi/format.ts: ''format'' → ""'
    - 'engine/models/swi/format.ts: ''too many arguments'' → ""'
    - 'engine/models/swi/messages.ts: ''Arithmetic: evaluation error: ~w'' → ""'
    - 'engine/models/swi/messages.ts: ''Syntax error: ~w'' → ""'
    - 'engine/models/swi/messages.ts: ''System error'' → ""'
    - 'engine/models/swi/messages.ts: ''Uninstantiated argument expected, found ~p'' → ""'
