#include "input/sort/columns.h"

#include "text/unicode.h"

#include <string.h>

enum { LONGEST_ROW = 120 };

/* In lower case, and without the quotes and spaces around it. */
static const char *trimmed(char *cell) {
    cell += strspn(cell, " \"");
    size_t length = strlen(cell);
    while (length > 0 && strchr(" \"", cell[length - 1]))
        length--;
    cell[length] = '\0';
    for (size_t i = 0; i < length; i++) {
        if (cell[i] >= 'A' && cell[i] <= 'Z')
            cell[i] += 'a' - 'A';
    }
    return cell;
}

/* "a", "modulus" or "col2", but neither "b) 19" nor "x = 1". */
static bool is_name(const char *cell) {
    const size_t stem = strcspn(cell, "0123456789");
    const bool begins_with_letter = (*cell >= 'a' && *cell <= 'z') || (unsigned char)*cell >= 0x80;
    if (!begins_with_letter || strchr(cell, '='))
        return false;
    return !cell[stem] ||
           (stem > 0 && cell[stem - 1] >= 'a' && cell[stem - 1] <= 'z' && !cell[stem + 1]);
}

static bool names_modulus(const char *cell, const char *other) {
    if (starts_with(cell, "mod") || starts_with(cell, "模"))
        return true;
    return strcmp(other, "a") == 0 && cell[0] && !cell[1] && strchr("bmnp", cell[0]);
}

/* Whether the line has just two cells with anything in them. `copy` holds their text. */
static bool split(const char *line, size_t length, char copy[LONGEST_ROW + 1],
                  const char *cells[2]) {
    if (length > LONGEST_ROW)
        return false;
    memcpy(copy, line, length);
    copy[length] = '\0';
    size_t count = 0;
    char *rest = NULL;
    for (char *cell = strtok_r(copy, ",;\t", &rest); cell; cell = strtok_r(NULL, ",;\t", &rest)) {
        const char *content = trimmed(cell);
        if (*content && count == 2)
            return false;
        if (*content)
            cells[count++] = content;
    }
    return count == 2;
}

enum heading column_heading(const char *line, size_t length) {
    char copy[LONGEST_ROW + 1];
    const char *cells[2];
    if (length == strlen("sep=;") && starts_with(line, "sep="))
        return HEADING_SEPARATOR;
    if (!split(line, length, copy, cells) || !is_name(cells[0]) || !is_name(cells[1]))
        return HEADING_NONE;
    return names_modulus(cells[0], cells[1]) ? HEADING_MODULUS_FIRST : HEADING_OTHER;
}

static bool is_number(const char *cell) {
    return cell[strspn(cell, "-0123456789.")] == '\0';
}

bool looks_like_row(const char *line, size_t length) {
    char copy[LONGEST_ROW + 1];
    const char *cells[2];
    const size_t first = strcspn(line, ",;\t\n");
    const bool is_prose = first >= length || (line[first] != '\t' && line[first + 1] == ' ');
    return !is_prose && split(line, length, copy, cells) &&
           (is_number(cells[0]) || is_number(cells[1]));
}
