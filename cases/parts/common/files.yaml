# Files and folders, where systems leave the standard's classes of error.
# A case has an expectation only where all the systems that have the predicate agree.
part: common
cases:
  - id: delete_file/missing-file
    goal: delete_file(nofile)
    observe: true
    tags: [everyday]

  - id: delete_file/existing-file
    goal: delete_file(note)
    files: { note: text }
    observe: true

  - id: delete_file/name-in-double-quotes
    goal: delete_file("note")
    files: { note: text }
    observe: true

  - id: delete_file/missing-file-in-double-quotes
    goal: delete_file("nofile")
    observe: true

  - id: delete_file/folder
    goal: delete_file(box)
    files: { box/note: text }
    observe: true

  - id: delete_file/under-a-file
    goal: delete_file('note/inner')
    files: { note: text }
    observe: true

  - id: delete_file/unbound-name
    goal: delete_file(_)
    catch: error(instantiation_error, _)

  - id: delete_file/number-for-a-name
    goal: delete_file(1)
    observe: true

  - id: delete_file/compound-for-a-name
    goal: delete_file(f(x))
    observe: true

  - id: rename_file/existing-file
    goal: rename_file(note, memo)
    files: { note: text }
    observe: true

  - id: rename_file/missing-file
    goal: rename_file(nofile, memo)
    observe: true
    tags: [everyday]

  - id: rename_file/missing-file-in-double-quotes
    goal: rename_file("nofile", "memo")
    observe: true

  - id: rename_file/into-a-missing-folder
    goal: rename_file(note, 'nowhere/memo')
    files: { note: text }
    observe: true

  - id: rename_file/over-a-file
    goal: rename_file(note, memo)
    files: { note: text, memo: text }
    observe: true

  - id: rename_file/over-a-folder
    goal: rename_file(note, box)
    files: { note: text, box/memo: text }
    observe: true

  - id: rename_file/unbound-old-name
    goal: rename_file(_, memo)
    catch: error(instantiation_error, _)

  - id: rename_file/unbound-new-name
    goal: rename_file(note, _)
    files: { note: text }
    observe: true

  - id: make_directory/new-folder
    goal: make_directory(box)
    observe: true

  - id: make_directory/name-in-double-quotes
    goal: make_directory("box")
    observe: true

  - id: make_directory/existing-folder
    goal: make_directory(box)
    files: { box/note: text }
    observe: true
    tags: [everyday]

  - id: make_directory/existing-folder-in-double-quotes
    goal: make_directory("box")
    files: { box/note: text }
    observe: true

  - id: make_directory/over-a-file
    goal: make_directory(note)
    files: { note: text }
    observe: true

  - id: make_directory/in-a-missing-folder
    goal: make_directory('nowhere/box')
    observe: true

  - id: make_directory/unbound-name
    goal: make_directory(_)
    catch: error(instantiation_error, _)

  - id: make_directory/compound-for-a-name
    goal: make_directory(f(x))
    observe: true

  - id: delete_directory/missing-folder
    goal: delete_directory(nowhere)
    observe: true

  - id: delete_directory/missing-folder-in-double-quotes
    goal: delete_directory("nowhere")
    observe: true

  - id: delete_directory/folder-that-is-not-empty
    goal: delete_directory(box)
    files: { box/note: text }
    observe: true

  - id: delete_directory/file
    goal: delete_directory(note)
    files: { note: text }
    observe: true

  - id: delete_directory/unbound-name
    goal: delete_directory(_)
    catch: error(instantiation_error, _)

  - id: directory_files/one-file
    goal: findall(S, (directory_files(box, L), sort(L, S)), Ss)
    files: { box/note: text }
    observe: true

  - id: directory_files/name-in-double-quotes
    goal: findall(S, (directory_files("box", L), sort(L, S)), Ss)
    files: { box/note: text }
    observe: true

  - id: directory_files/missing-folder
    goal: directory_files(nowhere, L)
    observe: true

  - id: directory_files/missing-folder-in-double-quotes
    goal: directory_files("nowhere", L)
    observe: true

  - id: directory_files/file
    goal: directory_files(note, L)
    files: { note: text }
    observe: true

  - id: directory_files/unbound-name
    goal: directory_files(_, L)
    catch: error(instantiation_error, _)

  - id: directory_files/atom-for-the-list
    goal: directory_files(box, oak)
    files: { box/note: text }
    observe: true

  - id: working_directory/is-an-atom
    goal: \+ \+ (working_directory(D, D), atom(D))
    observe: true

  - id: working_directory/existing-folder
    goal: working_directory(_, box)
    files: { box/note: text }
    observe: true

  - id: working_directory/missing-folder
    goal: working_directory(_, nowhere)
    observe: true
    tags: [everyday]

  - id: working_directory/missing-folder-in-double-quotes
    goal: working_directory(_, "nowhere")
    observe: true

  - id: working_directory/file
    goal: working_directory(_, note)
    files: { note: text }
    observe: true

  - id: working_directory/unbound-new-folder
    goal: working_directory(_, _)
    observe: true

  - id: working_directory/compound-for-a-name
    goal: working_directory(_, f(x))
    observe: true

  - id: absolute_file_name/dots-in-the-path
    goal: absolute_file_name('/oak/./elm/../ash', P)
    answers: [{ P: "'/oak/ash'" }]

  - id: absolute_file_name/final-slash
    goal: absolute_file_name('/oak/', P)
    observe: true

  - id: absolute_file_name/missing-file
    goal: absolute_file_name(nofile, _)
    succeeds: true

  - id: absolute_file_name/unbound-name
    goal: absolute_file_name(_, P)
    catch: error(instantiation_error, _)

  - id: absolute_file_name/number-for-a-name
    goal: absolute_file_name(1, _)
    observe: true

  - id: absolute_file_name/unknown-alias
    goal: absolute_file_name(no_such_alias(x), P)
    observe: true

  - id: common_open/folder-for-writing
    goal: open(box, write, _)
    files: { box/note: text }
    observe: true

  - id: common_open/folder-for-reading
    goal: open(box, read, _)
    files: { box/note: text }
    observe: true

  - id: common_open/in-a-missing-folder
    goal: open('nowhere/note', write, _)
    observe: true

  - id: common_open/under-a-file
    goal: open('note/inner', read, _)
    files: { note: text }
    observe: true

  - id: common_open/empty-name
    goal: open('', read, _)
    observe: true

  - id: common_open/name-in-double-quotes
    goal: open("note", read, _)
    files: { note: text }
    observe: true

  - id: common_open/unknown-encoding
    goal: open(note, read, _, [encoding(runes)])
    files: { note: text }
    observe: true
