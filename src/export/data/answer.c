#include "export/data/answer.h"

#include <stdlib.h>

void answer_print(struct job *job, struct working *working, struct result result) {
    (void)working;
    for (size_t i = 0; i < result.count; i++) {
        fputs(i ? " " : "", job->file);
        mpz_out_str(job->file, 10, result.numbers[i]);
    }
    fputs(result.count ? "\n" : "none\n", job->file);
}

/* fprintf is slow enough to show in a long document. The number is positive. */
static void put_line_of(FILE *file, int64_t number) {
    char line[24] = {[sizeof line - 2] = '\n'};
    char *first = &line[sizeof line - 2];
    for (; number > 0; number /= 10)
        *--first = (char)('0' + number % 10);
    fputs(first, file);
}

bool answer_print_small(struct job *job) {
    const int32_t *numbers = document_small_problem(job->document, job->current);
    if (!numbers)
        return false;
    /* The board's two rows, in machine words: left × a ≡ right (mod b). */
    const int64_t b = llabs(numbers[2]);
    int64_t left[2] = {1, 0};
    int32_t right[2] = {(int32_t)((numbers[0] % b + b) % b), (int32_t)b};
    int row = 0;
    for (; right[row] != 0; row = !row) {
        left[!row] -= right[!row] / right[row] * left[row];
        right[!row] %= right[row];
    }
    const int32_t gcd = right[!row];
    const int64_t period = b / gcd;
    const int64_t residue = left[!row] * (numbers[1] / gcd) % period;
    if (numbers[1] % gcd == 0)
        put_line_of(job->file, residue > 0 ? residue : residue + period);
    else
        fputs("none\n", job->file);
    job->all_solved &= numbers[1] % gcd == 0;
    return true;
}
