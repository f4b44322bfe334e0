# In teaching order.
lesson_files = files(
  'lessons/remainders.txt',
  'lessons/rods.txt',
  'lessons/searching.txt',
  'lessons/first-board.txt',
  'lessons/example.txt',
  'lessons/substitutions.txt',
  'lessons/lower-right.txt',
  'lessons/no-one.txt',
  'lessons/gcd.txt',
  'lessons/right-side.txt',
  'lessons/equation.txt',
  'lessons/exercises.txt',
  'lessons/sunzi.txt',
  'lessons/three.txt',
  'lessons/shared-factors.txt',
  'lessons/brahmagupta.txt',
  'lessons/eggs.txt',
  'lessons/bounds.txt',
  'lessons/conflict.txt',
  'lessons/yarrow.txt',
  'lessons/old-calendar.txt',
  'lessons/treasuries.txt',
  'lessons/grain.txt',
  'lessons/bricks.txt',
  'lessons/dyke.txt',
  'lessons/rice.txt',
  'lessons/couriers.txt',
  'lessons/runners.txt',
  'lessons/calendar.txt',
  'lessons/kaixi.txt',
  'lessons/rsa.txt',
)

foreach file, folder : {
  'dayan': 'bash-completion/completions',
  '_dayan': 'zsh/site-functions',
  'dayan.fish': 'fish/vendor_completions.d',
}
  install_data('completions' / file, install_dir: get_option('datadir') / folder)
endforeach
