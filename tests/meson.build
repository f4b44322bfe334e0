# Nothing here is built unless asked for, and the program needs none of it.
check = dependency('check', required: false)
if check.found()
  headless_sources = files(
    'runner.c',
    'state/doubts.c',
    'state/driver.c',
    'state/header.c',
    'state/progress.c',
    'state/quiz.c',
    'state/route.c',
    'state/state.c',
    'state/typing.c',
    'state/views.c',
    'support.c',
  )
  # All of the model is linked, used or not, so that any call out of it is an error.
  headless = executable(
    'headless',
    'headless.c',
    headless_sources,
    c_args: posix,
    include_directories: sources_root,
    link_whole: model_library,
    link_with: libdayan.get_static_lib(),
    dependencies: [model_dependencies, check],
    build_by_default: false,
  )
  test('headless', headless)

  unit = executable(
    'unit',
    'unit.c',
    headless_sources,
    'cli/driver.c',
    'cli/options.c',
    'cli/program.c',
    'cli/progress_file.c',
    'cli/terminal.c',
    'cli/ticker.c',
    'core/board.c',
    'core/slips.c',
    'core/system.c',
    'explain/claims.c',
    'explain/kinds.c',
    'explain/pictures.c',
    'explain/proof.c',
    'explain/room.c',
    'explain/sentences.c',
    'explain/shapes.c',
    'explain/story.c',
    'explain/truth.c',
    'export/export.c',
    'export/printing.c',
    'input/documents.c',
    'input/wordings.c',
    'input/encodings.c',
    'input/folding.c',
    'input/tokens.c',
    'input/directives.c',
    'input/files.c',
    'input/lessons.c',
    'input/messages.c',
    'input/notation.c',
    'input/rules.c',
    'input/scanning.c',
    'input/classifying.c',
    'page/driver.c',
    'page/links.c',
    'page/screens.c',
    'practice/questions.c',
    'practice/starting.c',
    'practice/worksheet.c',
    'oracle.c',
    'text/language.c',
    'text/text.c',
    'tui/canvas.c',
    'tui/course.c',
    'tui/decoder.c',
    'tui/driver.c',
    'tui/layout.c',
    'tui/monkey.c',
    'tui/motion.c',
    'tui/frame_limiter.c',
    'tui/paging.c',
    'tui/parts.c',
    'tui/rods.c',
    'tui/screens.c',
    'tui/sequences.c',
    'tui/shrinking.c',
    'tui/taps.c',
    'tui/transcripts.c',
    c_args: [posix, '-DPROJECT_ROOT="@0@"'.format(meson.project_source_root())],
    link_with: page_library,
    dependencies: [program, check],
    build_by_default: false,
  )
  test('unit', unit, timeout: 600)
endif

executable(
  'replay',
  'fuzz/replay.c',
  'fuzz/target.c',
  c_args: posix,
  dependencies: program,
  build_by_default: false,
)
if cc.get_id() == 'clang'
  executable(
    'fuzzer',
    'fuzz/target.c',
    c_args: posix,
    link_args: '-fsanitize=fuzzer',
    dependencies: program,
    build_by_default: false,
  )
endif
executable('native', 'page/native.c', c_args: posix, dependencies: program, build_by_default: false)
executable('link', 'shell/link.c', c_args: posix, build_by_default: false)
executable('measure', 'bench/measure.c', c_args: posix, build_by_default: false)
