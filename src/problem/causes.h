/* Every fault, doubt and note: its name, its sentence, and the nearest thing that would work.
 * Define CAUSE to use the list. A fault refuses, a doubt asks first, and a note cannot change an
 * answer. */
CAUSE(FAULT_NO_PROBLEM, N_("there is no problem here to solve"), "19x = 1 (mod 60)")
CAUSE(FAULT_ONLY_MARKED,
      N_("this problem is in a title or a story, where it is not solved; remove the # or >"), NULL)
CAUSE(FAULT_WORDING, N_("dayan does not know this wording; write the problem in symbols"),
      "x = 2 mod 3, x = 3 mod 5")
CAUSE(FAULT_SYMBOL, N_("this symbol has no meaning in a linear congruence"), NULL)
CAUSE(FAULT_WORD, N_("a word stands where a number should; an unknown is one letter"),
      "7k = 3 (mod 10)")
CAUSE(FAULT_TOUCHING_WORD,
      N_("this word touches the formula, and may be part of it; an unknown is one letter"),
      "7k = 3 (mod 10)")
CAUSE(FAULT_WORD_BETWEEN, N_("there is no telling how this word joins the congruences"),
      "x = 2 mod 3, x = 3 mod 5")
CAUSE(FAULT_LOOSE_NUMBER,
      N_("this number is in no congruence or bound, and may change the answer; if it is only "
         "story, put it on a line that starts with >"),
      NULL)
CAUSE(FAULT_NUMERAL, N_("this numeral has no one plain reading; write it in digits"), NULL)
CAUSE(FAULT_UNEXPECTED, N_("this does not fit with what comes before it"), NULL)
CAUSE(FAULT_NO_OPERAND, N_("a number is missing here"), NULL)
CAUSE(FAULT_UNCLOSED, N_("this bracket is never closed"), NULL)
CAUSE(FAULT_NOT_WHOLE, N_("this is not plainly a whole number"), "1500x = 1 (mod 7)")
CAUSE(FAULT_NOT_CONGRUENCE, N_("this says “is not”, so it is no congruence"), NULL)
CAUSE(FAULT_NOT_LINEAR, N_("this is not linear: the unknown may only be multiplied by a number"),
      "5x + 2 = 9 (mod 13)")
CAUSE(FAULT_NO_UNKNOWN, N_("there is no unknown here to solve for"), "x = 58 (mod 7)")
CAUSE(FAULT_TWO_UNKNOWNS, N_("this is a second unknown, and congruences have only one"),
      "x = 2 mod 3, x = 3 mod 5")
CAUSE(FAULT_NO_MODULUS, N_("“mod” and a modulus were expected here"), "19x = 1 (mod 60)")
CAUSE(FAULT_NAMED_VALUE,
      N_("this gives a letter a value that no problem uses, or lacks its modulus"),
      "8x = 1 (mod 27)")
CAUSE(FAULT_ROW_COUNT, N_("this number stands alone; if it counts the rows under it, remove it"),
      NULL)
CAUSE(FAULT_NO_RELATION, N_("this is not set equal to anything"), "19x = 1 (mod 60)")
CAUSE(FAULT_WHOSE_REMAINDER, N_("this does not say what is divided"), "3x = 1 mod 5, 3x = 2 mod 7")
CAUSE(FAULT_THREE_UNKNOWNS, N_("this is a third unknown, and an equation has only two"),
      "172x + 20y = 1000")
CAUSE(FAULT_UNKNOWN_CANCELS, N_("one of the two unknowns drops out of this equation"),
      "172x + 20y = 1000")
CAUSE(FAULT_EQUATIONS, N_("an equation or a gcd cannot be part of a system"),
      "x = 2 mod 3, x = 3 mod 5")
CAUSE(FAULT_GCD, N_("a greatest common divisor takes whole numbers that are not all 0"),
      "gcd(84, 35)")
CAUSE(FAULT_STRAY_BOUND, N_("dayan can bound only the unknown of a congruence or a system"),
      "4x = 7 (mod 15), x > 200")
CAUSE(FAULT_ENDLESS,
      N_("this question has no answer, as the solutions go on without end; give a bound"),
      N_("3x = 1 mod 7, 0 < x < 100, the largest solution"))
CAUSE(FAULT_EMPTY_RANGE,
      N_("no number is within all of these bounds; ask one thing at a time, with its bound in "
         "symbols"),
      "3x = 1 mod 7, -999 <= x <= -100")
CAUSE(FAULT_KEY, N_("this is no RSA key: p and q must be two different primes"),
      "p = 11, q = 17, e = 7")
CAUSE(FAULT_NTH, N_("solutions are counted from 1"), NULL)
CAUSE(FAULT_CELL, N_("this cell holds no whole number, and each row needs two"), "168,295")
CAUSE(FAULT_ZERO_MODULUS, N_("the modulus cannot be 0"), NULL)
CAUSE(FAULT_UNKNOWN_MODULUS, N_("the modulus must be a number, with no letter in it"), NULL)
CAUSE(FAULT_TWO_MODULI, N_("this is a second modulus for the same congruence"),
      "x = 2 mod 3, x = 2 mod 5")
CAUSE(FAULT_THREE_NUMBERS, N_("with three numbers there is no telling which is which"),
      "3x = 5 (mod 7)")
CAUSE(FAULT_SIDE_BY_SIDE, N_("a sign is missing before this number, such as * or ^"),
      "2*3x = 1 (mod 7)")
CAUSE(FAULT_ZERO_DIVISOR, N_("this divides by 0"), NULL)
CAUSE(FAULT_FRACTION, N_("a fraction or an inverse must stand alone on its side"),
      "x = 1/11 (mod 40)")
CAUSE(FAULT_UNDEFINED_FRACTION,
      N_("this fraction has no value: its denominator shares a divisor with the modulus"),
      "4x = 2 (mod 6)")
/* xgettext: no-c-format */
CAUSE(FAULT_PERCENT_BINDS, N_("% takes only the term beside it, so a sum needs brackets"),
      "(5x + 2) % 13 == 9")
CAUSE(FAULT_REMAINDER_RANGE, N_("no division by this modulus leaves such a remainder"),
      "x = 7 (mod 5)")
CAUSE(FAULT_REMAINDER_UNKNOWN,
      N_("a remainder with the unknown in it asks more than a congruence does"),
      "x = 2x + 1 (mod 5)")
CAUSE(FAULT_DASH,
      N_("this dash could be a bullet or a minus sign; remove it or the space after it"),
      "-8x = 1 (mod 35)")
CAUSE(FAULT_FENCED_SIGN, N_("this sign stands outside its formula; move it inside, or remove it"),
      "$-8x = 1 (mod 35)$")
CAUSE(FAULT_LETTER_BEFORE,
      N_("this letter may name the unknown or start the formula; put a colon before the formula"),
      "Solve for x: -8x = 1 (mod 35)")
CAUSE(FAULT_LABEL, N_("this could be a label or a coefficient"), "3x = 1 (mod 7)")
CAUSE(FAULT_BRACKETED_CELL, N_("these brackets could mean a negative number"), "-50, 83")
CAUSE(FAULT_SEVERAL_PROBLEMS, N_("this looks like a new problem; give it a line of its own"), NULL)
CAUSE(FAULT_NAMELESS, N_("this could ask for an inverse or for a remainder"), NULL)
CAUSE(FAULT_ONLY_REMAINDER, N_("there is no unknown here to solve for"), NULL)
CAUSE(FAULT_STRAY_BARE, N_("this is no problem by itself; put it beside the rest of its system"),
      "x = 2 mod 3, x = 3 mod 5")
CAUSE(FAULT_DIRECTIVE,
      N_("this is not what that :: line takes; they are ::page, ::ending, ::ask N, ::ask R mod M, "
         "::rods N…, ::ring PLACES [HOP [HOPS [AIM]]] and ::open WORD…"),
      NULL)
CAUSE(FAULT_INNER_DIRECTIVE, N_("this :: must start a line of its own"), NULL)
CAUSE(FAULT_STRAY_ENDING, N_("an ending must come right after its problem"), NULL)
CAUSE(FAULT_TOO_MANY_DIGITS, N_("this number is past the limit of 10,000 digits"), NULL)
CAUSE(FAULT_TOO_DEEP, N_("brackets and powers are nested past the limit of 100 deep"), NULL)
CAUSE(FAULT_TOO_MANY_CONGRUENCES, N_("this system is past the limit of 1,000 congruences"), NULL)
CAUSE(FAULT_TOO_LONG_MODULI,
      N_("this system's moduli are past the limit of 20,000 digits together"), NULL)
CAUSE(FAULT_TOO_LONG_LIST, N_("this list is past the limit of 100 numbers in one phrase"), NULL)
CAUSE(FAULT_TOO_MANY_SOLUTIONS, N_("these solutions are past the limit of 100 in a list"), NULL)
CAUSE(DOUBT_UNREAD, N_("these words were not read"), NULL)
CAUSE(DOUBT_NO_PROBLEM, N_("these words were not read, and there is no problem under their title"),
      NULL)
CAUSE(DOUBT_BOUND_ONCE, N_("the bound or question above may be meant for this problem too"), NULL)
CAUSE(DOUBT_NAMELESS, N_("these may be remainders to work out one by one, and not a system"), NULL)
CAUSE(
    DOUBT_ALONE,
    N_("this may belong in one system with the line beside it; to join them, put them on one line"),
    NULL)
CAUSE(DOUBT_JOINED,
      N_("these lines may be separate problems, and not one system; to part them, start each with "
         "“Solve”"),
      NULL)
CAUSE(DOUBT_COMMAS,
      N_("these commas may mark thousands, or part a list; for a list, put a space after each"),
      NULL)
CAUSE(DOUBT_GCD,
      N_("a pair in brackets may ask for an inverse, or for a greatest common divisor; for that, "
         "write gcd(a, b)"),
      NULL)
CAUSE(DOUBT_COLUMN, N_("this column was not read"), NULL)
CAUSE(DOUBT_HEADING, N_("this looks like the heading of two columns, but was not read"), NULL)
CAUSE(NOTE_UNSOLVED, N_("this looks like a problem, but was kept as words and not solved"), NULL)
CAUSE(NOTE_DIRECTIVE,
      N_("this :: line is unknown, incomplete or out of place, so it was not obeyed"), NULL)
CAUSE(NOTE_NO_SUCH_OPTION, N_("this answer is not the number of one of the options under it"), NULL)
