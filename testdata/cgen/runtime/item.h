/* The types of the families "calls" and "open". They are in a header, so a library's client may fill them in. */
#pragma once

typedef i32 *wild;
typedef struct pair { i32 x, y; } pair;
typedef struct item item;
typedef int action(item *a, item *b, wild p, wild *out, int n);

/* Only "at", and what "data" points to, may be unset. */
struct item {
  i32 key, count;
  pair at;
  wild data;
  item *next, *peer;
  action *act;
  size_t hidden;
};
