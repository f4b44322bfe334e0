# dayan.html. ./run --page sets this build up, with the libraries that it needs.
libraries = meson.get_external_property('libraries')

credit_table = custom_target(
  output: 'credit_table.c',
  command: [find_program('embed-credits.sh'), libraries / 'licences'],
  capture: true,
)

everything = static_library(
  'page',
  [core_sources, model_sources, shared_sources, page_sources, credit_table],
  ['convert.c', 'module.c'],
  c_args: [posix, '-isystem', libraries / 'include'],
  include_directories: sources_root,
  pic: false,
)

# By hand, since Meson gives wasm-ld flags that it does not know.
module = custom_target(
  input: everything,
  output: 'dayan.wasm',
  command: [
    cc.cmd_array(),
    ['-mexec-model=reactor', '-o', '@OUTPUT@'],
    ['-Wl,--whole-archive', '@INPUT@', '-Wl,--no-whole-archive'],
    ['-L' + libraries / 'lib', '-lgmp', '-lutf8proc', '-luchardet'],
    '-Wl,--export-dynamic,--strip-all',
    # The stack comes first, so that to overrun it is a trap.
    '-Wl,--stack-first,-z,stack-size=1048576,--max-memory=2147483648',
  ],
)

esbuild = [find_program('esbuild'), '--bundle', '--minify', '--log-level=warning']
esbuild += '--target=chrome109,safari15,firefox115'
script = custom_target(
  input: 'script/main.ts',
  output: 'script.js',
  depend_files: files(
    'script/field.ts',
    'script/figure.ts',
    'script/history.ts',
    'script/jobs.ts',
    'script/keys.ts',
    'script/module.ts',
    'script/patch.ts',
    'script/screen.ts',
    'script/session.ts',
    'script/touch.ts',
    'script/turning.ts',
  ),
  command: [esbuild, '@INPUT@', '--outfile=@OUTPUT@'],
  env: {'NODE_PATH': '/usr/share/nodejs'},
)

custom_target(
  input: [
    'page.html',
    script,
    module,
    'style/base.css',
    'style/controls.css',
    'style/figures.css',
    'style/screens.css',
    'style/wide.css',
  ],
  output: 'dayan.html',
  command: [find_program('assemble.sh'), '@INPUT@'],
  capture: true,
  build_by_default: true,
)
