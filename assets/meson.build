# Each has languages/CODE.po and CODE.wordings, and its lessons in lessons/CODE.
language_codes = ['zh']

# In teaching order.
lesson_names = [
  'remainders',
  'rods',
  'searching',
  'first-board',
  'example',
  'substitutions',
  'lower-right',
  'no-one',
  'gcd',
  'right-side',
  'equation',
  'exercises',
  'sunzi',
  'three',
  'shared-factors',
  'brahmagupta',
  'eggs',
  'bounds',
  'conflict',
  'yarrow',
  'old-calendar',
  'treasuries',
  'grain',
  'bricks',
  'dyke',
  'rice',
  'couriers',
  'runners',
  'calendar',
  'kaixi',
  'rsa',
  'check',
  'textbook',
]

catalogues = []
wordings = files('languages/spellings.wordings', 'languages/marks.wordings', 'languages/en.wordings')
lesson_files = []
foreach name : lesson_names
  lesson_files += files('lessons' / name + '.txt')
endforeach
foreach code : language_codes
  catalogues += files('languages' / code + '.po')
  wordings += files('languages' / code + '.wordings')
  foreach name : lesson_names
    lesson_files += files('lessons' / code / name + '.txt')
  endforeach
endforeach

foreach file, folder : {
  'dayan': 'bash-completion/completions',
  '_dayan': 'zsh/site-functions',
  'dayan.fish': 'fish/vendor_completions.d',
}
  install_data('completions' / file, install_dir: get_option('datadir') / folder)
endforeach
