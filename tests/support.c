#include "support.h"

static struct pool test_pool;
struct pool *const pool = &test_pool;
struct voice voice = {.pool = &test_pool, .digits = ALL_DIGITS, .unknown = 'x'};
static gmp_randstate_t randomness;

void assert_contains(const char *text, const char *part, bool wanted, const char *file, int line) {
    REQUIRE((strstr(text, part) != NULL) == wanted, "%s:%d: '%.200s' is %s:\n%.3500s", file, line,
            part, wanted ? "missing from" : "in", text);
}

struct voice *voice_for(int32_t unknown) {
    const struct voice made = voice_of(pool, ALL_DIGITS, unknown);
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

struct list list_of(const char *text) {
    struct list list;
    REQUIRE(list_init(&list, text), "%.200s: %s", text, fault_cause(list.faults.all[0]));
    return list;
}

struct working working_of(const char *text, dayan_pace pace) {
    struct list list = list_of(text);
    struct working working;
    working_init(&working, &list, 0, pace);
    list_finish(&list);
    return working;
}

const char *printed_list(struct job job, const char *format) {
    struct buffer text = {0};
    job.end = job.list->count;
    job.format = format_named(format);
    job.file = open_memstream(&text.bytes, &text.length);
    ck_assert_int_eq(export_run(&job), 0);
    fclose(job.file);
    return pool_adopt(pool, &text);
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

const char *remarks(struct voice *said) {
    struct buffer all = {0};
    for (size_t i = 0; i < said->count; i++)
        buffer_add(&all,
                   phrase(said, "%s %s\n", said->remarks[i].label, said->remarks[i].sentence));
    said->count = 0;
    return pool_adopt(pool, &all);
}

static void set_up(void) {
    voice.count = 0;
    use_language(languages);
    gmp_randinit_default(randomness);
    gmp_randseed_ui(randomness, 1247);
}

static void tear_down(void) {
    pool_clear(pool);
    gmp_randclear(randomness);
}

int main(void) {
    static const struct {
        const char *name;
        void (*add)(TCase *);
    } cases[] = {
        {"board", add_core_board_tests},
        {"system", add_core_system_tests},
        {"text", add_text_tests},
        {"notation", add_notation_tests},
        {"files", add_file_tests},
        {"lessons", add_lesson_tests},
        {"worksheet", add_worksheet_tests},

        {"proof", add_proof_tests},
        {"questions", add_question_tests},
        {"export", add_export_tests},
        {"rods", add_rod_tests},
        {"screens", add_screen_tests},
        {"monkey", add_monkey_tests},
        {"transcripts", add_transcript_tests},
        {"slips", add_slip_tests},
        {"truth", add_truth_tests},
        {"pictures", add_picture_tests},
        {"motion", add_motion_tests},
        {"decoder", add_decoder_tests},
        {"pacing", add_pacing_tests},
        {"taps", add_tap_tests},
        {"course", add_course_tests},
        {"documents", add_document_tests},
        {"kinds", add_kind_tests},
        {"language", add_language_tests},
    };
    Suite *suite = suite_create("dayan");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        TCase *tests = tcase_create(cases[i].name);
        tcase_add_checked_fixture(tests, set_up, tear_down);
        tcase_set_timeout(tests, 300); /* to end a hang, not to time anything */
        cases[i].add(tests);
        suite_add_tcase(suite, tests);
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    const bool has_passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return has_passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
