/* What the environment asks for, and what the terminal can show. */
#pragma once

#include "text/language.h"

void set_up_locale(void);
/* By LANGUAGE, LC_ALL, LC_MESSAGES and LANG, in that order. */
const struct language *language_of_environment(void);
/* Whether words may go beyond ASCII. */
bool terminal_shows_any_writing(void);
/* Whether lines and signs may too. */
bool unicode_is_safe(void);
