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
  command: [find_program('lessons/embed-lessons.sh'), '@INPUT@'],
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
  command: [find_program('input/wordings/embed-wordings.sh'), '@INPUT@'],
  capture: true,
)

# Each is explain/pictures/NAME.c, which defines NAME_picture. The first is the default.
board_pictures = ['ring', 'squares', 'boards']
table_pictures = ['dials']

picture_sources = [
  configure_file(
    input: 'explain/pictures/picture_table.c.in',
    output: 'picture_table.c',
    configuration: {
      'ALL': '_picture, '.join(board_pictures + table_pictures),
      'OF_BOARD': '_picture, &'.join(board_pictures),
      'OF_TABLE': '_picture, &'.join(table_pictures),
    },
  ),
]
foreach name : board_pictures + table_pictures
  picture_sources += files('explain/pictures' / name + '.c')
endforeach

name_lists = configure_file(
  input: 'problem/names.c.in',
  output: 'names.c',
  configuration: {'PICTURES': '", "'.join(board_pictures), 'LESSONS': '", "'.join(lesson_names)},
)

# From the text of a problem to what is showing. It needs no front end.
model_sources = [picture_sources, name_lists, lesson_table, language_table, wordings_text] + files(
  'base/arithmetic.c',
  'base/buffer.c',
  'base/pool.c',
  'check/claims.c',
  'check/line.c',
  'check/marking.c',
  'check/sides.c',
  'check/values.c',
  'check/words.c',
  'explain/ask/board.c',
  'explain/ask/feedback.c',
  'explain/ask/lines.c',
  'explain/ask/question.c',
  'explain/ask/table.c',
  'explain/ask/table_slips.c',
  'explain/board/animation.c',
  'explain/board/board.c',
  'explain/board/proof.c',
  'explain/board/result.c',
  'explain/formula.c',
  'explain/kinds/bounded.c',
  'explain/kinds/choose.c',
  'explain/kinds/congruence.c',
  'explain/kinds/equation.c',
  'explain/kinds/gcd.c',
  'explain/kinds/kinds.c',
  'explain/kinds/solutions.c',
  'explain/kinds/system.c',
  'explain/messages/advice.c',
  'explain/messages/glossary.c',
  'explain/messages/notes.c',
  'explain/narration.c',
  'explain/pictures/picture.c',
  'explain/shapes/dial.c',
  'explain/shapes/drawing.c',
  'explain/shapes/rods.c',
  'explain/story/board.c',
  'explain/story/pictures.c',
  'explain/story/question.c',
  'explain/story/rods.c',
  'explain/story/search.c',
  'explain/system/stages.c',
  'explain/system/table.c',
  'explain/system/whole_step.c',
  'explain/textbook/euclid.c',
  'explain/textbook/lines.c',
  'explain/textbook/system.c',
  'explain/textbook/words.c',
  'explain/working.c',
  'input/classify/lines.c',
  'input/classify/lookahead.c',
  'input/classify/parts.c',
  'input/classify/tables.c',
  'input/decode/decode.c',
  'input/document.c',
  'input/fold/fold.c',
  'input/group/build.c',
  'input/group/groups.c',
  'input/group/joining.c',
  'input/group/label.c',
  'input/group/left_over.c',
  'input/group/notes.c',
  'input/group/question.c',
  'input/group/roles.c',
  'input/group/story.c',
  'input/group/walk.c',
  'input/parse/congruence.c',
  'input/parse/directive.c',
  'input/parse/expression.c',
  'input/parse/formula.c',
  'input/parse/han_numeral.c',
  'input/parse/lexer.c',
  'input/parse/numeral.c',
  'input/parse/statement.c',
  'input/reader.c',
  'input/reply.c',
  'input/scan/decoration.c',
  'input/scan/distrust.c',
  'input/scan/names.c',
  'input/scan/phrase.c',
  'input/scan/scanner.c',
  'input/scan/spans.c',
  'input/wordings/match.c',
  'input/wordings/wordings.c',
  'lessons/lessons.c',
  'location/kept.c',
  'location/location.c',
  'location/own_lines.c',
  'location/score.c',
  'location/source.c',
  'location/story_pages.c',
  'location/trail.c',
  'practice/another.c',
  'practice/attempt.c',
  'practice/hand.c',
  'practice/practice.c',
  'practice/record.c',
  'practice/stop.c',
  'practice/worksheet.c',
  'problem/fault.c',
  'problem/problem.c',
  'problem/story.c',
  'progress/facts.c',
  'progress/migration.c',
  'progress/progress.c',
  'state/app.c',
  'state/commands/actions.c',
  'state/commands/choices.c',
  'state/commands/clock.c',
  'state/commands/forgetting.c',
  'state/commands/navigation.c',
  'state/commands/replies.c',
  'state/commands/typing.c',
  'state/commands/what_if.c',
  'state/directions.c',
  'state/editor.c',
  'state/go.c',
  'state/keys.c',
  'state/motion.c',
  'state/notebook.c',
  'state/open.c',
  'state/route.c',
  'state/scenes.c',
  'text/ascii.c',
  'text/escape.c',
  'text/join.c',
  'text/language.c',
  'text/number.c',
  'text/unicode.c',
  'view/header.c',
  'view/number.c',
  'view/offers.c',
  'view/panels/draft.c',
  'view/panels/list.c',
  'view/panels/notebook.c',
  'view/panels/text.c',
  'view/story.c',
  'view/view.c',
  'view/working/board.c',
  'view/working/directions.c',
  'view/working/lines.c',
  'view/working/proof.c',
  'view/working/sentences.c',
  'view/working/table.c',
  'view/working/timeline.c',
  'view/working/what_if.c',
  'view/working/working.c',
)

# Options and HTML handouts, which both front ends have.
shared_sources = files(
  'export/export.c',
  'export/handout/figures.c',
  'export/handout/handout.c',
  'export/handout/lines.c',
  'export/handout/pictures.c',
  'export/handout/story.c',
  'export/handout/working.c',
  'export/handout/worksheet.c',
  'export/writers/html.c',
  'export/writers/writer.c',
  'launch/flags.c',
  'launch/options.c',
  'launch/report.c',
  'launch/source.c',
  'markup/html.c',
  'markup/svg.c',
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
  'page/draw/handling.c',
  'page/draw/lines.c',
  'page/draw/lists.c',
  'page/draw/notebook.c',
  'page/draw/overlays.c',
  'page/draw/rods.c',
  'page/draw/screen.c',
  'page/draw/story.c',
  'page/draw/table.c',
  'page/draw/working.c',
  'page/link.c',
  'page/load.c',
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
  version: '1.3.0', # its own, since programs that link to it never break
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
  'input/decode/convert.c',
  c_args: posix,
  dependencies: model_dependencies,
)

# The other formats, and all of the terminal's front end that runs without a terminal.
output_library = static_library(
  'output',
  shared_sources,
  files(
    'export/data/answer.c',
    'export/data/json.c',
    'export/formats.c',
    'export/latex/drawing.c',
    'export/latex/fonts.c',
    'export/latex/text.c',
    'export/latex/writer.c',
    'export/writers/markdown.c',
    'export/writers/text.c',
    'text/wrap.c',
    'tui/canvas/canvas.c',
    'tui/canvas/glyphs.c',
    'tui/canvas/numerals.c',
    'tui/canvas/shapes.c',
    'tui/controls.c',
    'tui/decoder.c',
    'tui/draw/banner.c',
    'tui/draw/board.c',
    'tui/draw/caption.c',
    'tui/draw/cell.c',
    'tui/draw/copy.c',
    'tui/draw/draft.c',
    'tui/draw/field.c',
    'tui/draw/footer.c',
    'tui/draw/header.c',
    'tui/draw/lines.c',
  'tui/draw/list.c',
    'tui/draw/notebook.c',
    'tui/draw/proof.c',
    'tui/draw/screen.c',
    'tui/draw/story.c',
    'tui/draw/table.c',
    'tui/draw/text.c',
    'tui/draw/timeline.c',
    'tui/draw/title.c',
    'tui/draw/what_if.c',
    'tui/draw/working.c',
    'tui/frame_limiter.c',
    'tui/layout/board_size.c',
    'tui/layout/caption.c',
    'tui/layout/layout.c',
    'tui/layout/pager.c',
    'tui/layout/wrapped_text.c',
    'tui/sequence.c',
  ),
  c_args: posix,
  dependencies: [gmp, utf8proc, unibreak],
)

# Only the tests link it here.
page_library = static_library('page', page_sources, c_args: posix, dependencies: [gmp, utf8proc])

cli_library = static_library(
  'cli',
  'cli/arguments.c',
  'cli/check.c',
  'cli/help.c',
  'cli/locale.c',
  'cli/message.c',
  'cli/output.c',
  'cli/program.c',
  'cli/progress_file.c',
  'cli/source.c',
  'cli/ticker.c',
  c_args: [posix, '-DDAYAN_VERSION="@0@"'.format(meson.project_version())],
  dependencies: [gmp, utf8proc],
)

program = declare_dependency(
  link_with: [cli_library, output_library, model_library, libdayan.get_static_lib()],
  include_directories: sources_root,
  dependencies: [model_dependencies, unibreak],
)

dayan = executable(
  'dayan',
  'main.c',
  'tui/terminal/modes.c',
  'tui/terminal/paint.c',
  'tui/terminal/probe.c',
  'tui/terminal/signals.c',
  'tui/terminal/terminal.c',
  c_args: [posix, '-DNCURSES_WIDECHAR=1'],
  dependencies: [program, curses],
  install: true,
)
