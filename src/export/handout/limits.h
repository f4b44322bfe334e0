/* How much a handout prints of long numbers and long workings. */
#pragma once

enum {
    WORKING_DIGITS = 100, /* the statement, the cells and the answer are always whole */
    TABLE_DIGITS = 20,
    LONGEST_RUN = 12,
    RUN_ENDS = 3,
    MOST_DIVISIONS = 500,
    DIVISION_ENDS = 20,
};
