/* Joins the command line to the terminal, which stand on one floor and cannot use each other. */
#include "cli/program.h"
#include "tui/terminal/terminal.h"

int main(int argc, char *argv[]) {
    return (int)run_program(argc, argv, terminal_run);
}
