/* Stands in for csmith's own header, so that its checksum shows each global. */
#include <float.h>
#include <limits.h>
#include <stdint.h>
#include "probes.h"

float fabsf(float);
double fabs(double);

#define STATIC static
#define LOG_INDEX
#define LOG_EXEC
#define UNDEFINED(value) (value)
#define FUNC_NAME(x) (safe_##x)
#include "safe_math.h"

#define transparent_crc(value, name, print) SHOW(value)
#define transparent_crc_bytes(p, size, name, print)
#define platform_main_begin()
#define platform_main_end(checksum, print)
#define crc32_gentab()
#define printf(...) 0
