/* A board in a story, or one of the pictures of it, after so many subtractions. */
#pragma once

#include "explain/shapes/drawing.h"
#include "problem/story.h"

void draw_story_board(struct drawing *drawing, const struct passage *passage);
void say_story_board(struct narration *narration, const struct passage *passage);
