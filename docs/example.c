/* Prints every board of 168x ≡ 1 (mod 295). */
#include <stdio.h>

#include <dayan.h>

int main(void) {
    mpz_t a, c, b;
    mpz_init_set_ui(a, 168);
    mpz_init_set_ui(c, 1);
    mpz_init_set_ui(b, 295);

    dayan_congruence *congruence = dayan_congruence_create(a, c, b);
    dayan_board *board = dayan_board_create(congruence, DAYAN_PACE_DIVIDE);
    do {
        gmp_printf("%Zd %Zd / %Zd %Zd\n", dayan_board_cell(board, DAYAN_UPPER, DAYAN_LEFT),
                   dayan_board_cell(board, DAYAN_UPPER, DAYAN_RIGHT),
                   dayan_board_cell(board, DAYAN_LOWER, DAYAN_LEFT),
                   dayan_board_cell(board, DAYAN_LOWER, DAYAN_RIGHT));
    } while (dayan_board_step(board, DAYAN_FORWARD, DAYAN_ONE_STOP));
    gmp_printf("x = %Zd\n", dayan_congruence_answer(congruence, DAYAN_SMALLEST_POSITIVE));

    dayan_board_destroy(board);
    dayan_congruence_destroy(congruence);
    mpz_clears(a, c, b, NULL);
    return 0;
}
