/* Every problem that a level might use has a number. The seed shuffles those numbers, and each is
 * tried once; so no problem comes twice, and a level knows when it has run out. */
#include "practice/worksheet.h"

#include "base/arithmetic.h"
#include "core/dayan.h"
#include "input/reader.h"

enum { COPRIME_LEVEL = 4, SHARED_LEVEL = 5, MIXED_LEVEL = 6 };

/* What a board takes to finish. */
struct work {
    bool finds_one;
    bool holds_back; /* a 1 comes in the lower right first, so the last division stops short */
    size_t divisions;
};

/* A one-to-one scrambling of the numbers below 2^bits, in whole-number arithmetic only. */
static uint64_t shuffle(uint64_t number, unsigned bits, uint64_t seed) {
    const uint64_t mask = (UINT64_C(1) << bits) - 1;
    for (int round = 0; round < 4; round++) {
        seed = (seed ^ seed >> 29) * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
        number = (number + (seed >> 32)) * UINT64_C(0x9E3779B97F4A7C15) & mask;
        number ^= number >> bits / 2;
    }
    return number;
}

static long take_bits(uint64_t *number, unsigned bits) {
    const long taken = (long)(*number & ((UINT64_C(1) << bits) - 1));
    *number >>= bits;
    return taken;
}

static struct work work_of(mpz_srcptr a, mpz_srcptr b) {
    dayan_congruence *congruence = dayan_congruence_create(a, a, b);
    dayan_board *board = dayan_board_create(congruence, DAYAN_PACE_DIVIDE);
    dayan_board_step(board, DAYAN_FORWARD, DAYAN_ALL_THE_WAY);
    const struct work work = {is_one(dayan_board_cell(board, DAYAN_UPPER, DAYAN_RIGHT)),
                              is_one(dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT)),
                              dayan_congruence_divisions(congruence)};
    dayan_board_destroy(board);
    dayan_congruence_destroy(congruence);
    return work;
}

static const struct level {
    unsigned bits; /* of each number on a board; 0 for systems */
    long least_modulus, most_modulus;
    size_t fewest_divisions, most_divisions;
} levels[MIXED_LEVEL] = {
    [1] = {6, 5, 50, 2, 3}, [2] = {8, 51, 255, 4, 4}, [3] = {10, 100, 999, 5, 8},
    [4] = {0, 3, 19, 0, 0}, [5] = {0, 4, 30, 0, 0},
};

/* Level 3 has two surprises, holding back and a > b. Its problems have both, then each alone. */
static const char *board_problem(struct pool *pool, int level, uint64_t number, size_t index) {
    const struct level *rules = &levels[level];
    const long a = take_bits(&number, rules->bits);
    const long b = take_bits(&number, rules->bits);
    const bool wants_larger_a = level == 3 && index % 3 != 1;
    const bool wants_holding_back = level == 3 && index % 3 != 2;
    if (a > rules->most_modulus || b < rules->least_modulus || b > rules->most_modulus ||
        (a > b) != wants_larger_a)
        return NULL;
    const struct work work = work_of(from_long(pool, a), from_long(pool, b));
    if (!work.finds_one || work.holds_back != wants_holding_back ||
        work.divisions < rules->fewest_divisions || work.divisions > rules->most_divisions)
        return NULL;
    return pool_format(pool, "%ldx = 1 mod %ld", a, b);
}

enum { SYSTEM_SIZE = 3, MODULUS_BITS = 5, ANSWER_BITS = 12 };

/* A system is made from its answer, so it always has one. */
static const char *system_problem(struct pool *pool, int level, uint64_t number) {
    const long answer = take_bits(&number, ANSWER_BITS);
    long moduli[SYSTEM_SIZE];
    for (int i = 0; i < SYSTEM_SIZE; i++) {
        moduli[i] = take_bits(&number, MODULUS_BITS);
        if (moduli[i] < (i ? moduli[i - 1] + 1 : levels[level].least_modulus) ||
            moduli[i] > levels[level].most_modulus || answer % moduli[i] == 0)
            return NULL;
    }
    mpz_ptr period = pool_number(pool);
    mpz_set_ui(period, 1);
    for (int i = 0; i < SYSTEM_SIZE; i++)
        mpz_lcm(period, period, from_long(pool, moduli[i]));
    const bool coprime = equal(period, from_long(pool, moduli[0] * moduli[1] * moduli[2]));
    if (coprime != (level == COPRIME_LEVEL) || answer <= moduli[2] ||
        mpz_cmp_si(period, answer) <= 0)
        return NULL;
    return pool_format(pool, "N = %ld mod %ld, N = %ld mod %ld, N = %ld mod %ld",
                       answer % moduli[0], moduli[0], answer % moduli[1], moduli[1],
                       answer % moduli[2], moduli[2]);
}

enum { MIXED_NUMBER_BITS = 7, MIXED_ROW_BITS = 4, MIXED_BITS = 24, MIXED_ROUND = 5 };

static long gcd_of(long a, long b) {
    return b ? gcd_of(b, a % b) : a;
}

/* Two rows, of which the first has a coefficient. Made from its answer, so it has one. */
static const char *mixed_system(struct pool *pool, uint64_t number) {
    const long a = take_bits(&number, MIXED_ROW_BITS);
    const long first = take_bits(&number, MIXED_ROW_BITS);
    const long second = take_bits(&number, MIXED_ROW_BITS);
    const long answer = (long)number;
    if (a < 2 || a >= first || first < 5 || second < 3 || gcd_of(a * second, first) > 1 ||
        answer >= first * second || answer % first == 0 || answer % second == 0)
        return NULL;
    return pool_format(pool, "%ldN = %ld mod %ld, N = %ld mod %ld", a, a * answer % first, first,
                       answer % second, second);
}

/* Each round of five has one problem of each sort, in an order that the seed chooses. */
static const char *mixed_problem(struct pool *pool, uint64_t number, size_t index, uint64_t seed) {
    enum { COPRIME, COMMON_DIVISOR, SYSTEM, ALSO_COPRIME, UNSOLVABLE };
    const uint64_t sort = (index + shuffle(index / MIXED_ROUND, MIXED_BITS, seed)) % MIXED_ROUND;
    if (sort == SYSTEM)
        return mixed_system(pool, number);
    const long a = take_bits(&number, MIXED_NUMBER_BITS);
    const long b = take_bits(&number, MIXED_NUMBER_BITS);
    const long c = (long)number;
    if (a < 2 || a >= b || b < 12 || c < 2 || c >= b || b % a == 0)
        return NULL;
    const long gcd = gcd_of(a, b);
    if ((gcd > 1) != (sort == COMMON_DIVISOR || sort == UNSOLVABLE) ||
        (c % gcd != 0) != (sort == UNSOLVABLE))
        return NULL;
    return pool_format(pool, "%ldx = %ld mod %ld", a, c, b);
}

bool level_has_systems(int level) {
    return level >= COPRIME_LEVEL;
}

bool level_shares_factors(int level) {
    return level == SHARED_LEVEL;
}

static unsigned bits_of(int level) {
    if (level == MIXED_LEVEL)
        return MIXED_BITS;
    return level_has_systems(level) ? ANSWER_BITS + SYSTEM_SIZE * MODULUS_BITS
                                    : 2 * levels[level].bits;
}

static const char *problem_numbered(struct pool *pool, struct worksheet sheet, uint64_t number,
                                    size_t index) {
    if (sheet.level == MIXED_LEVEL)
        return mixed_problem(pool, number, index, sheet.seed);
    return level_has_systems(sheet.level) ? system_problem(pool, sheet.level, number)
                                          : board_problem(pool, sheet.level, number, index);
}

void worksheet_make(struct worksheet sheet, struct document *document) {
    const unsigned bits = bits_of(sheet.level);
    struct buffer text = {0};
    struct pool pool = {0};
    size_t made = 0;
    for (uint64_t i = 0; i < UINT64_C(1) << bits && made < sheet.count; i++) {
        const uint64_t number = shuffle(i, bits, sheet.seed);
        const char *problem = problem_numbered(&pool, sheet, number, made);
        if (problem) {
            buffer_add_item(&text, "\n", problem);
            made++;
        }
        pool_clear(&pool);
    }
    document_init(document, buffer_text(&text));
    buffer_finish(&text);
}

int worksheet_level_of(const struct problem *problem) {
    const struct congruence *first = &problem->congruences[0];
    if (problem->count == 1) {
        const size_t divisions = work_of(first->a, first->b).divisions;
        int level = EASIEST_LEVEL;
        while (levels[level + 1].bits && divisions > levels[level].most_divisions)
            level++;
        return level;
    }
    struct pool pool = {0};
    mpz_srcptr product = first->b;
    bool coprime = true;
    for (size_t i = 1; i < problem->count; i++) {
        coprime &= is_one(common_divisor(&pool, product, problem->congruences[i].b));
        product = multiplied(&pool, product, problem->congruences[i].b);
    }
    pool_clear(&pool);
    return coprime ? COPRIME_LEVEL : SHARED_LEVEL;
}
