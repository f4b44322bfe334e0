gmp = dependency('gmp')
utf8proc = dependency('libutf8proc')
curses = dependency('ncursesw', 'curses')
iconv = dependency('iconv')
sources_root = include_directories('.')

libdayan = both_libraries(
  'dayan',
  'core/board.c',
  'core/congruence.c',
  'core/proof.c',
  'core/system.c',
  'core/table.c',
  'core/timeline.c',
  dependencies: gmp,
  version: meson.project_version(),
  install: true,
)
install_headers('core/dayan.h')
import('pkgconfig').generate(
  libdayan,
  description: 'Qin Jiushao\'s method of finding one, board by board',
  requires: gmp,
)

lesson_table = custom_target(
  input: lesson_files,
  output: 'lesson_table.c',
  command: [find_program('input/embed-lessons.sh'), '@INPUT@'],
  capture: true,
)

# Everything that runs without a terminal, so that the tests can link it.
program_sources = files(
  'text/buffer.c',
  'text/number.c',
  'text/pool.c',
  'text/unicode.c',
  'text/wrap.c',
  'input/columns.c',
  'input/decode.c',
  'input/expression.c',
  'input/fault.c',
  'input/fold.c',
  'input/latex.c',
  'input/lessons.c',
  'input/lexer.c',
  'input/lines.c',
  'input/list.c',
  'input/numeral.c',
  'input/preamble.c',
  'input/problem.c',
  'input/statement.c',
  'input/survey.c',
  'input/worksheet.c',
  'explain/ask_board.c',
  'explain/ask_table.c',
  'explain/board.c',
  'explain/formula.c',
  'explain/proof.c',
  'explain/question.c',
  'explain/rods.c',
  'explain/system.c',
  'explain/table.c',
  'explain/voice.c',
  'explain/working.c',
  'export/export.c',
  'export/handout.c',
  'export/html.c',
  'export/json.c',
  'export/latex.c',
  'export/latex_text.c',
  'export/markdown.c',
  'export/questions.c',
  'export/text.c',
  'export/writer.c',
  'ui/actions.c',
  'ui/app.c',
  'ui/editor.c',
  'ui/keys.c',
  'ui/page.c',
  'ui/practice.c',
  'ui/prompts.c',
  'ui/remarks.c',
  'ui/draw/canvas.c',
  'ui/draw/caption.c',
  'ui/draw/field.c',
  'ui/draw/footer.c',
  'ui/draw/header.c',
  'ui/draw/history.c',
  'ui/draw/numerals.c',
  'ui/draw/panels.c',
  'ui/draw/proof.c',
  'ui/draw/screen.c',
  'ui/draw/square.c',
  'ui/draw/table.c',
  'ui/draw/theme.c',
  'ui/draw/timeline.c',
)
program = declare_dependency(
  link_with: [
    static_library(
      'program',
      program_sources,
      lesson_table,
      c_args: posix,
      dependencies: [gmp, utf8proc, iconv],
    ),
    libdayan.get_static_lib(),
  ],
  include_directories: sources_root,
  dependencies: [gmp, utf8proc, iconv],
)

dayan = executable(
  'dayan',
  'cli/message.c',
  'cli/options.c',
  'cli/output.c',
  'cli/source.c',
  'main.c',
  'ui/terminal/keyboard.c',
  'ui/terminal/paint.c',
  'ui/terminal/probe.c',
  'ui/terminal/terminal.c',
  c_args: [posix, '-DDAYAN_VERSION="@0@"'.format(meson.project_version()), '-DNCURSES_WIDECHAR=1'],
  dependencies: [program, curses],
  install: true,
)
