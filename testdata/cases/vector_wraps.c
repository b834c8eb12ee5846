// Clang makes the signed lanes of a vector wrap. Their division may still overflow.
#include <assert.h>
#include <limits.h>
typedef int lanes __attribute__((vector_size(16)));

int main(void) {
    lanes most = {INT_MAX}, one = {1, 1, 1, 1};
    lanes least = most + one;
    assert(least[0] == INT_MIN && (-least)[0] == INT_MIN && (most << one)[0] == -2);
    return (least / -one)[0]; // want error signed-overflow
}
