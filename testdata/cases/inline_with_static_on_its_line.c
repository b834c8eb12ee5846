// An inline definition has a body even if its line has the word static.
inline int share(int parts) { static const int all = 10; return all / parts; } // want error division-by-zero
int main(void) { return share(0); }
