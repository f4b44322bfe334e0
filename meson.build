project(
  'dayan',
  'c',
  version: '2.0.0',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=release'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  cc.get_supported_arguments(
    '-Wcast-qual',
    '-Wconversion',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

# The BSDs and macOS offer POSIX unasked, and hide SIGWINCH if asked. The -U undoes an older
# level that ncurses may set.
posix = []
if host_machine.system() not in ['darwin', 'dragonfly', 'freebsd', 'netbsd', 'openbsd']
  posix = ['-U_XOPEN_SOURCE', '-D_XOPEN_SOURCE=700']
endif

is_for_page = host_machine.cpu_family() == 'wasm32'

subdir('assets')
subdir('src')
if not is_for_page
  subdir('docs')
  subdir('tests')
endif
