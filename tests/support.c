#include "support.h"

#include "state/keys.h"
#include "text/unicode.h"

static struct pool test_pool;
struct pool *const pool = &test_pool;
struct narration narration = {.pool = &test_pool, .digits = ALL_DIGITS, .unknown = 'x'};
static gmp_randstate_t randomness;

void assert_contains(const char *text, const char *part, bool wanted, const char *file, int line) {
    REQUIRE((strstr(text, part) != NULL) == wanted, "%s:%d: '%.200s' is %s:\n%.3500s", file, line,
            part, wanted ? "missing from" : "in", text);
}

struct narration *narration_for(int32_t unknown) {
    const struct narration made = narration_of(pool, ALL_DIGITS, unknown);
    return memcpy(pool_allocate(pool, 1, sizeof made), &made, sizeof made);
}

mpz_srcptr z(long value) {
    return from_long(pool, value);
}

const char *decimal(mpz_srcptr number) {
    if (!number)
        return "none";
    return mpz_get_str(pool_allocate(pool, mpz_sizeinbase(number, 10) + 2, 1), 10, number);
}

const char *repeated(const char *text, size_t count) {
    struct buffer all = {0};
    while (count--)
        buffer_add(&all, text);
    return pool_adopt(pool, &all);
}

const char *replaced(const char *text, const char *old, const char *by) {
    struct buffer all = {0};
    for (const char *at; (at = strstr(text, old)); text = at + strlen(old)) {
        buffer_add_bytes(&all, text, (size_t)(at - text));
        buffer_add(&all, by);
    }
    buffer_add(&all, text);
    return pool_adopt(pool, &all);
}

size_t occurrences(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

long random_below(long bound) {
    return (long)gmp_urandomm_ui(randomness, (unsigned long)bound);
}

mpz_srcptr random_bits(unsigned long bits) {
    mpz_ptr number = pool_number(pool);
    mpz_urandomb(number, randomness, bits);
    mpz_setbit(number, bits);
    return number;
}

struct document document_of(const char *text) {
    struct document document;
    REQUIRE(document_init(&document, text), "%.200s: %s", text,
            fault_cause(document.faults.all[0].fault));
    return document;
}

struct working working_of(const char *text, dayan_pace pace) {
    struct document document = document_of(text);
    struct working working;
    working_init(&working, &document, 0, pace);
    document_finish(&document);
    return working;
}

int32_t next_key(const char **keys) {
    static const int32_t special[][2] = {
        {U'←', PRESS_LEFT},      {U'→', PRESS_RIGHT},  {U'↑', PRESS_UP},
        {U'↓', PRESS_DOWN},      {U'⇱', PRESS_HOME},   {U'⇲', PRESS_END},
        {U'⇥', PRESS_TAB},       {U'⏎', PRESS_ENTER},  {U'⎋', PRESS_ESCAPE},
        {U'⌫', PRESS_BACKSPACE}, {U'⌦', PRESS_DELETE}, {U'⇞', PRESS_PAGE_UP},
        {U'⇟', PRESS_PAGE_DOWN}};
    const int32_t point = next_point(keys);
    for (size_t i = 0; i < COUNT_OF(special); i++) {
        if (special[i][0] == point)
            return special[i][1];
    }
    return point == U'⌃' ? next_point(keys) - '@' : point;
}

const char *file_text(const char *path) {
    struct buffer text = {0};
    char chunk[BUFSIZ];
    FILE *file = fopen(path, "r");
    REQUIRE(file, "cannot read %s", path);
    while (!feof(file) && !ferror(file))
        buffer_add_bytes(&text, chunk, fread(chunk, 1, sizeof chunk, file));
    fclose(file);
    return pool_adopt(pool, &text);
}

const char *remarks(struct narration *said) {
    struct buffer all = {0};
    for (size_t i = 0; i < said->count; i++)
        buffer_add(&all,
                   phrase(said, "%s %s\n", said->remarks[i].label, said->remarks[i].sentence));
    said->count = 0;
    return pool_adopt(pool, &all);
}

static void set_up(void) {
    narration.count = 0;
    use_language(languages);
    gmp_randinit_default(randomness);
    gmp_randseed_ui(randomness, 1247);
}

static void tear_down(void) {
    pool_clear(pool);
    gmp_randclear(randomness);
}

void add_fixture(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
}
