# In teaching order.
lesson_files = files(
  'lessons/example.txt',
  'lessons/searching.txt',
  'lessons/lower-right.txt',
  'lessons/no-one.txt',
  'lessons/exercises.txt',
  'lessons/three.txt',
  'lessons/sunzi.txt',
  'lessons/brahmagupta.txt',
  'lessons/eggs.txt',
  'lessons/yarrow.txt',
  'lessons/dyke.txt',
  'lessons/treasuries.txt',
  'lessons/grain.txt',
  'lessons/couriers.txt',
  'lessons/bricks.txt',
  'lessons/rice.txt',
  'lessons/calendar.txt',
  'lessons/rsa.txt',
)

foreach file, folder : {
  'dayan': 'bash-completion/completions',
  '_dayan': 'zsh/site-functions',
  'dayan.fish': 'fish/vendor_completions.d',
}
  install_data('completions' / file, install_dir: get_option('datadir') / folder)
endforeach
