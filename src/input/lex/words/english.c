/* English, and the names that programs give to an inverse. */
#include "input/lex/vocabulary.h"

const struct spellings english_words[] = {
    {TOKEN_MOD, "mod|mod.|modulo|modulus|in mod|"},
    {TOKEN_EQUALS,
     "equals|equiv|is equal to|congruent to|congruent|is congruent to|is equivalent to|"},
    {TOKEN_TIMES, "times|"},
    {TOKEN_PLUS, "plus|"},
    {TOKEN_MINUS, "minus|"},
    {TOKEN_INVERSE,
     "inverse|inverse of|reciprocal of|inv|invert|modinv|mod_inv|invmod|inv_mod|mod_inverse|"
     "inverse_mod|modinverse|inversemod|modularinverse|modular_inverse|"},
    {TOKEN_POW, "pow|powermod|powmod|power_mod|modpow|"},
    {TOKEN_GCD,
     "gcd|hcf|gcf|greatest common divisor|greatest common factor|highest common factor|"},
    {TOKEN_LESS, "less than|smaller than|fewer than|strictly less than|"},
    {TOKEN_AT_MOST,
     "at most|no more than|not more than|no greater than|not greater than|no larger than|"
     "not exceeding|does not exceed|less than or equal to|"},
    {TOKEN_MORE,
     "greater than|more than|larger than|bigger than|exceeding|exceeds|strictly greater than|"},
    {TOKEN_AT_LEAST, "at least|no less than|not less than|greater than or equal to|"},
    {TOKEN_RING, "in z|in z_|in z/|over z|over z_|over z/|∈ z|∈z|∈ z_|∈z_|∈ z/|∈z/|"},
    {TOKEN_DIVIDED_BY,
     "divided by|is divided by|when divided by|when it is divided by|if divided by|"
     "on division by|upon division by|"},
    {TOKEN_LEAVES,
     "leaves|leave|leaving|leaves remainder|has remainder|remainder|remainder of|remainder is|"
     "a remainder of|leaves a remainder|leaves a remainder of|leaves the remainder|"
     "leaves remainder of|leave a remainder of|leaving a remainder of|has a remainder of|"
     "have a remainder of|gives remainder|gives a remainder of|the remainder is|"},
    {TOKEN_NUMBER_WORD, "one|two|three|four|five|six|seven|eight|nine|ten|"},
    {TOKEN_ABOVE, "above|over|after|beyond|"},
    {TOKEN_BELOW, "below|under|"},
    {TOKEN_BETWEEN, "between|from|in the range|"},
    {TOKEN_TO, "to|"},
    {TOKEN_DIGITS, "digit|digits|"},
    {TOKEN_NONNEGATIVE, "least residue|"
                        "nonnegative|non-negative|non negative|"},
    {TOKEN_AND, "and|"},
    {TOKEN_ASK,
     "solve|find|compute|calculate|determine|evaluate|work out|give|what is|which is the|"},
    {TOKEN_LINK, "that|satisfying|satisfies|satisfy|s.t.|"},
    {TOKEN_NUMBERING, "problem|exercise|question|example|ex.|no.|"},
    {TOKEN_SYSTEM, "system|simultaneous|simultaneously|at the same time|"},
    {TOKEN_SYSTEMS, "systems|each system|every system|each set of|"},
    {TOKEN_TOGETHER, "both|chinese remainder theorem|all of the following|"},
    {TOKEN_EACH, "each|every|respectively|"},
    {TOKEN_POSITIVE, "positive|natural|"},
    {TOKEN_SUBJECT, "residue|residues|your answer|"
                    "integer|integers|number|a number|numbers|value|values|solution|solutions|it|"},
    {TOKEN_OF, "of|"},
    {TOKEN_FILLER,
     "the|an|all|for|in|is|are|be|must|if|let|what|with|where|which|when|such|so|given|"
     "suppose|please|this|these|also|but|while|lies|following|linear|congruence|"
     "congruences|equation|equations|smallest|least|whole|modular|"
     "multiplicative|inclusive|∈ n|∈n|at least one|even if|even though|why not|do not|if not|"
     "relatively prime|pairwise prime|pairwise relatively prime|remainder theorem|"
     "number system|metric system|solar system|residue system|"},
    {TOKEN_HEADING,
     "homework|hw|assignment|worksheet|sheet|quiz|test|exam|week|lesson|lecture|chapter|"
     "section|part|page|unit|class|grade|due|date|mark|marks|point|points|pt|pts|january|"
     "february|march|april|june|july|august|september|october|november|december|"},
    {TOKEN_CONDITION,
     "absolute|next such|first two|first three|first four|first five|"
     "even|odd|multiple|multiples|divisible|divides|prime|square|squared|cube|cubed|largest|"
     "greatest|biggest|highest|maximum|negative|additive|twice|thrice|double|triple|half|lcm|"
     "sum of|product of|how many solutions|how many integers|how many numbers|"
     "number of solutions|second smallest|third smallest|next smallest|next solution|closest|"
     "nearest|last digit|last two|last three|except|excluding|other than|hundred|thousand|"
     "million|billion|log|sqrt|phi|factorial|"},
    {TOKEN_NOT, "how many|"
                "not|never|neither|nor|"},
    {TOKEN_END, NULL},
};
