// In another locale, a character that wscanf stores may take several bytes, or only one.
#include <locale.h>
#include <wchar.h>

int main(int argc, char **argv)
{
    char one, some[12];
    setlocale(LC_ALL, "");
    if (argc == 1)
        return wscanf(L"%c", &one); // want unproven out-of-bounds
    if (wscanf(L"%2c", some) != 1)
        return 0;
    if (some[1])
        return 0;
    return some[11] ? 1 : 2; // want unproven uninitialized-read
}
