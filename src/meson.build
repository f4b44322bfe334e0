sources_root = include_directories('.')

core_sources = files(
  'core/board.c',
  'core/congruence.c',
  'core/proof.c',
  'core/solutions.c',
  'core/system.c',
  'core/table.c',
  'core/timeline.c',
)

lesson_table = custom_target(
  input: lesson_files,
  output: 'lesson_table.c',
  command: [find_program('input/embed-lessons.sh'), '@INPUT@'],
  capture: true,
)

language_table = custom_target(
  input: catalogues,
  output: 'language_table.c',
  command: [find_program('text/embed-languages.sh'), find_program('msgfmt'), '@INPUT@'],
  capture: true,
)

wordings_text = custom_target(
  input: wordings,
  output: 'wordings_text.c',
  command: [find_program('input/words/embed-wordings.sh'), '@INPUT@'],
  capture: true,
)

# Each is explain/pictures/NAME.c, which defines NAME_picture. The first is the default.
board_pictures = ['ring', 'squares', 'boards']
table_pictures = ['dials']

picture_sources = [
  configure_file(
    input: 'explain/picture_table.c.in',
    output: 'picture_table.c',
    configuration: {
      'ALL': '_picture, '.join(board_pictures + table_pictures),
      'OF_BOARD': '_picture, &'.join(board_pictures),
      'OF_TABLE': '_picture, &'.join(table_pictures),
      'NAMES': '", "'.join(board_pictures),
    },
  ),
]
foreach name : board_pictures + table_pictures
  picture_sources += files('explain/pictures' / name + '.c')
endforeach

# From the text of a problem to what is showing. It needs no front end.
model_sources = [picture_sources, lesson_table, language_table, wordings_text] + files(
  'base/arithmetic.c',
  'base/buffer.c',
  'base/pool.c',
  'text/ascii.c',
  'text/join.c',
  'text/language.c',
  'text/number.c',
  'text/unicode.c',
  'input/classify/lines.c',
  'input/classify/lookahead.c',
  'input/classify/parts.c',
  'input/classify/tables.c',
  'input/directive.c',
  'input/fault.c',
  'input/fold/decode.c',
  'input/fold/fold.c',
  'input/group/build.c',
  'input/group/entries.c',
  'input/group/joining.c',
  'input/group/left_over.c',
  'input/group/notes.c',
  'input/group/question.c',
  'input/group/roles.c',
  'input/group/telling.c',
  'input/lessons.c',
  'input/lex/han_numeral.c',
  'input/lex/lexer.c',
  'input/lex/numeral.c',
  'input/list.c',
  'input/parse/expression.c',
  'input/parse/formula.c',
  'input/parse/record.c',
  'input/parse/statement.c',
  'input/problem.c',
  'input/reply.c',
  'input/scan/markup.c',
  'input/scan/names.c',
  'input/scan/phrase.c',
  'input/scan/scanner.c',
  'input/scan/take.c',
  'input/scan/trust.c',
  'input/story.c',
  'input/words/match.c',
  'input/words/wordings.c',
  'explain/advice.c',
  'explain/ask_board.c',
  'explain/ask_table.c',
  'explain/board.c',
  'explain/drawing.c',
  'explain/face.c',
  'explain/family.c',
  'explain/feedback.c',
  'explain/formula.c',
  'explain/glossary.c',
  'explain/kinds/bounded.c',
  'explain/kinds/congruence.c',
  'explain/kinds/equation.c',
  'explain/kinds/gcd.c',
  'explain/kinds/kinds.c',
  'explain/kinds/system.c',
  'explain/move.c',
  'explain/notes.c',
  'explain/picture.c',
  'explain/proof.c',
  'explain/question.c',
  'explain/result.c',
  'explain/rods.c',
  'explain/search.c',
  'explain/story_board.c',
  'explain/story_pictures.c',
  'explain/story_question.c',
  'explain/story_rods.c',
  'explain/system.c',
  'explain/table.c',
  'explain/table_slips.c',
  'explain/voice.c',
  'explain/whole_step.c',
  'explain/working.c',
  'practice/practice.c',
  'practice/worksheet.c',
  'state/actions.c',
  'state/app.c',
  'state/bookmark.c',
  'state/choices.c',
  'state/clock.c',
  'state/course.c',
  'state/editor.c',
  'state/keys.c',
  'state/motion.c',
  'state/place.c',
  'state/progress.c',
  'state/quiz.c',
  'state/route.c',
  'state/scenes.c',
  'state/stepping.c',
  'state/story_pages.c',
  'state/typing.c',
  'view/board.c',
  'view/draft.c',
  'view/header.c',
  'view/lessons.c',
  'view/number.c',
  'view/offers.c',
  'view/proof.c',
  'view/sentences.c',
  'view/story.c',
  'view/table.c',
  'view/text.c',
  'view/timeline.c',
  'view/view.c',
  'view/working.c',
)

# Options and HTML handouts, which both front ends have.
shared_sources = files(
  'export/export.c',
  'export/handout.c',
  'export/html.c',
  'export/html_text.c',
  'export/pictures.c',
  'export/questions.c',
  'export/story.c',
  'export/svg.c',
  'export/writer.c',
  'launch/flags.c',
  'launch/options.c',
  'launch/report.c',
  'launch/source.c',
)

# All of the page's front end that runs without a browser.
page_sources = files(
  'page/alert.c',
  'page/controls.c',
  'page/draw/board.c',
  'page/draw/button.c',
  'page/draw/dock.c',
  'page/draw/field.c',
  'page/draw/frame.c',
  'page/draw/lists.c',
  'page/draw/overlays.c',
  'page/draw/rods.c',
  'page/draw/screen.c',
  'page/draw/story.c',
  'page/draw/table.c',
  'page/draw/working.c',
  'page/link.c',
  'page/opening.c',
  'page/parts.c',
)

if is_for_page
  subdir('page')
  subdir_done()
endif

gmp = dependency('gmp')
utf8proc = dependency('libutf8proc')
unibreak = dependency('libunibreak')
curses = dependency('ncursesw', 'curses')
uchardet = dependency('uchardet')
iconv = dependency('iconv')
maths = cc.find_library('m', required: false)

libdayan = both_libraries(
  'dayan',
  core_sources,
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

model_dependencies = [gmp, utf8proc, uchardet, iconv, maths]
model_library = static_library(
  'model',
  model_sources,
  'input/fold/convert.c',
  c_args: posix,
  dependencies: model_dependencies,
)

# The other formats, and all of the terminal's front end that runs without a terminal.
output_library = static_library(
  'output',
  shared_sources,
  files(
    'text/wrap.c',
    'export/answer.c',
    'export/formats.c',
    'export/json.c',
    'export/latex.c',
    'export/latex_drawing.c',
    'export/latex_fonts.c',
    'export/latex_text.c',
    'export/markdown.c',
    'export/text.c',
    'tui/board_size.c',
    'tui/canvas.c',
    'tui/caption.c',
    'tui/controls.c',
    'tui/decoder.c',
    'tui/draw/board.c',
    'tui/draw/caption.c',
    'tui/draw/cell.c',
    'tui/draw/copy.c',
    'tui/draw/draft.c',
    'tui/draw/field.c',
    'tui/draw/footer.c',
    'tui/draw/header.c',
    'tui/draw/lessons.c',
    'tui/draw/proof.c',
    'tui/draw/screen.c',
    'tui/draw/story.c',
    'tui/draw/table.c',
    'tui/draw/text.c',
    'tui/draw/timeline.c',
    'tui/draw/title.c',
    'tui/draw/working.c',
    'tui/glyphs.c',
    'tui/layout.c',
    'tui/numerals.c',
    'tui/pacing.c',
    'tui/pager.c',
    'tui/sequence.c',
    'tui/shapes.c',
    'tui/text_page.c',
  ),
  c_args: posix,
  dependencies: [gmp, utf8proc, unibreak],
)

# Only the tests link it here.
page_library = static_library('page', page_sources, c_args: posix, dependencies: [gmp, utf8proc])

program = declare_dependency(
  link_with: [output_library, model_library, libdayan.get_static_lib()],
  include_directories: sources_root,
  dependencies: [model_dependencies, unibreak],
)

cli_sources = files(
  'cli/arguments.c',
  'cli/help.c',
  'cli/locale.c',
  'cli/message.c',
  'cli/output.c',
  'cli/progress_file.c',
  'cli/source.c',
)

dayan = executable(
  'dayan',
  cli_sources,
  'main.c',
  'tui/terminal/modes.c',
  'tui/terminal/paint.c',
  'tui/terminal/probe.c',
  'tui/terminal/signals.c',
  'tui/terminal/terminal.c',
  c_args: [posix, '-DDAYAN_VERSION="@0@"'.format(meson.project_version()), '-DNCURSES_WIDECHAR=1'],
  dependencies: [program, curses],
  install: true,
)
