struct span { char *data; unsigned long length; };
struct record { int id; struct span text; };
struct plugin { int (*scale)(int); };
struct item;
struct found { struct item *item; long at, score; };
struct point { int x, y; };
struct box { struct point low, high; };
struct hooks { int (*share)(int); };
