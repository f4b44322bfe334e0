#include "oracle.h"

long remainder_of(long number, long modulus) {
    return (number % modulus + labs(modulus)) % modulus;
}

struct puzzle random_puzzle(size_t count) {
    struct puzzle puzzle = {.count = count};
    struct buffer text = {0};
    const long answer = random_below(5) ? random_below(1000) : 0;
    const bool is_spoilt = random_below(2);
    for (struct given *row = puzzle.rows; row < puzzle.rows + count; row++) {
        const long size = count > 1 ? 13 : random_below(3) ? 300 : 9;
        row->b = 1 + random_below(size);
        row->a = count > 1 && random_below(3) ? 1 : random_below(size + size / 3) - size / 6;
        row->c = is_spoilt ? random_below(row->b) : remainder_of(row->a * answer, row->b);
        if (count == 1 && random_below(3) == 0)
            row->c = 1;
        row->c += random_below(5) ? 0 : row->b * (random_below(5) - 2);
        row->b *= random_below(12) ? 1 : -1;
        buffer_add_item(&text, ", ",
                        pool_format(pool, "%ldx = %ld mod %ld", row->a, row->c, row->b));
    }
    puzzle.text = pool_adopt(pool, &text);
    return puzzle;
}

static long random_nonzero(long size) {
    return (1 + random_below(size)) * (random_below(4) ? 1 : -1);
}

struct puzzle random_puzzle_of(enum form_of_puzzle form) {
    struct puzzle puzzle = random_puzzle(form == PUZZLE_BOUNDED ? 1 + (size_t)random_below(2) : 1);
    struct given *row = puzzle.rows;
    puzzle.form = form;
    if (form == PUZZLE_BOUNDED) {
        puzzle.least = random_below(300) - 100;
        puzzle.most = puzzle.least + random_below(300);
        puzzle.text =
            pool_format(pool, "%s, %ld <= x <= %ld", puzzle.text, puzzle.least, puzzle.most);
    } else if (form == PUZZLE_EQUATION) {
        *row = (struct given){random_nonzero(60), random_below(900) - 100, random_nonzero(60)};
        puzzle.text = pool_format(pool, "%ldx %c %ldy = %ld", row->a, row->b < 0 ? '-' : '+',
                                  labs(row->b), row->c);
    } else if (form == PUZZLE_GCD) {
        *row = (struct given){random_nonzero(90), 90, random_nonzero(90)};
        while (row->a % row->c || row->b % row->c)
            row->c--;
        puzzle.text = pool_format(pool, "gcd(%ld, %ld)", row->a, row->b);
    }
    return puzzle;
}

bool search_within(const struct puzzle *puzzle, long *first) {
    long period = 0;
    const long smallest = search(puzzle->rows, puzzle->count, &period);
    for (*first = puzzle->least; smallest && *first <= puzzle->most; ++*first) {
        if ((*first - smallest) % period == 0)
            return true;
    }
    return false;
}

long search(const struct given *rows, size_t count, long *period) {
    long limit = 2;
    for (size_t row = 0; row < count; row++)
        limit *= labs(rows[row].b);
    long first = 0;
    for (long x = 1; x <= limit; x++) {
        size_t row = 0;
        while (row < count && (rows[row].a * x - rows[row].c) % rows[row].b == 0)
            row++;
        if (row == count && first) {
            *period = x - first;
            break;
        }
        first = row == count ? x : first;
    }
    return first;
}

static long modulus_of(const struct puzzle *puzzle, size_t row) {
    long period = 1;
    search(&puzzle->rows[row], 1, &period);
    return period;
}

static long power_in(long number, long prime) {
    return number % prime ? 1 : prime * power_in(number / prime, prime);
}

long fixed_modulus(const struct puzzle *puzzle, size_t row) {
    static const long primes[] = {2, 3, 5, 7, 11, 13};
    const long own = modulus_of(puzzle, row);
    long fixed = 1;
    for (const long *prime = primes; prime < primes + COUNT_OF(primes); prime++) {
        bool keeps = true;
        for (size_t rival = 0; rival < puzzle->count; rival++) {
            const long other = modulus_of(puzzle, rival);
            const long lead = power_in(other, *prime) - power_in(own, *prime);
            keeps &= lead < 0 || (lead == 0 && (own < other || (own == other && row <= rival)));
        }
        fixed *= keeps ? power_in(own, *prime) : 1;
    }
    return fixed;
}

long fixed_product(const struct puzzle *puzzle) {
    long product = 1;
    for (size_t row = 0; row < puzzle->count; row++)
        product *= fixed_modulus(puzzle, row);
    return product;
}

struct given finding_of(const struct puzzle *puzzle, size_t row) {
    const long fixed = fixed_modulus(puzzle, row);
    return (struct given){fixed_product(puzzle) / fixed % fixed, 1, fixed};
}

long row_remainder(const struct puzzle *puzzle, size_t row) {
    long period = 1;
    const long smallest = search(&puzzle->rows[row], 1, &period);
    return smallest % period;
}

long term_of(const struct puzzle *puzzle, size_t row) {
    long period = 1;
    const long remainder = row_remainder(puzzle, row);
    const struct given finding = finding_of(puzzle, row);
    return finding.b == 1
               ? 0
               : remainder * fixed_product(puzzle) / finding.b * search(&finding, 1, &period);
}

struct ladder ladder_of(long a, long b) {
    struct ladder ladder = {{a > b ? a : b, a > b ? b : a}, {a > b, a <= b}, 0};
    for (long *r = ladder.remainders, *s = ladder.of_a; r[1]; r++, s++, ladder.count++) {
        r[2] = r[0] % r[1];
        s[2] = s[0] - r[0] / r[1] * s[1];
    }
    return ladder;
}

long collected_times(const struct ladder *ladder, size_t remainder) {
    long before = 0;
    long times = 1;
    for (size_t i = ladder->count - 1; i >= remainder; i--) {
        const long next = before - times * (ladder->remainders[i - 1] / ladder->remainders[i]);
        before = times;
        times = next;
    }
    return times;
}

struct puzzle puzzle_for(int test) {
    const int sort = test % SORTS;
    use_language(&languages[test / SORTS]);
    return sort < MOST_ROWS_TRIED
               ? random_puzzle(1 + (size_t)sort)
               : random_puzzle_of((enum form_of_puzzle)(PUZZLE_BOUNDED + sort - MOST_ROWS_TRIED));
}
