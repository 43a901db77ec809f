/* The native yardstick for the sieve: one decision run for "is there a path on k vertices?".
 *
 *   gcc -O3 -march=native sieve.c -o sieve && ./sieve < unweighted-undirected.gr      (k >= 9)
 *
 * One thread, GF(2^16) modulo x^16+x^5+x^3+x^2+1, bit-sliced: an element is 16 planes, and each of
 * a plane's lanes holds one label subset. docs/engines/sieves.md explains the polynomial. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* A plane is one register: a wider one is split up by the compiler, at a third of the speed. */
#if defined __AVX512F__
#define LANE_LABELS 9
#elif defined __AVX2__
#define LANE_LABELS 8
#else
#define LANE_LABELS 7
#endif
enum { BITS = 16, LANES = 1 << LANE_LABELS };
typedef uint64_t Plane __attribute__((vector_size(LANES / 8)));
typedef struct { Plane bit[BITS]; } Sliced;

/* affine[i]: in lane t, the parity of (i & t), inverted where bit LANE_LABELS of i is set. */
static Plane affine[2 * LANES];

static uint16_t times(uint16_t a, uint16_t b) {
  uint16_t product = 0;
  for (; b; b >>= 1, a = a << 1 ^ (a >> 15 ? 0x2d : 0))
    if (b & 1) product ^= a;
  return product;
}

/* to = sum * multiplier, by Horner's rule; plane b of the multiplier is affine[low[b]] + bit b of high. */
static inline void multiply(Sliced *to, const Sliced *sum, const uint16_t *low, unsigned high) {
  Plane acc[BITS] = {0};
#pragma GCC unroll 16
  for (int b = BITS - 1; b >= 0; b--) {
    Plane factor = affine[low[b] | (high >> b & 1) << LANE_LABELS], top = acc[BITS - 1];
#pragma GCC unroll 16
    for (int j = BITS - 1; j > 0; j--) acc[j] = acc[j - 1] ^ (factor & sum->bit[j]);
    acc[0] = top ^ (factor & sum->bit[0]);
    acc[2] ^= top, acc[3] ^= top, acc[5] ^= top;
  }
  memcpy(to, acc, sizeof acc);
}

int main(void) {
  long n, m;
  int k;
  if (scanf(" p path %ld %ld %d", &n, &m, &k) != 3 || k < LANE_LABELS) return fputs("expected: p path n m k\n", stderr), 2;
  int *end = malloc(2 * m * sizeof *end), *neighbour = malloc(2 * m * sizeof *neighbour);
  long *first = calloc(n + 2, sizeof *first);
  for (long i = 0; i < 2 * m; i++) {
    if (scanf("%d", &end[i]) != 1) return fputs("too few edges\n", stderr), 2;
    first[--end[i] + 2]++;
  }
  for (long v = 0; v < n; v++) first[v + 2] += first[v + 1];
  for (long i = 0; i < 2 * m; i++) neighbour[first[end[i] + 1]++] = end[i ^ 1];
  for (int i = 0; i < 2 * LANES; i++)
    for (int t = 0; t < LANES; t++)
      affine[i][t / 64] |= (uint64_t)__builtin_parity(i & (t | LANES)) << t % 64;

  /* A slot is a (position, vertex) pair; its multiplier is the sum over chosen labels j of y[slot] * r[v][j]. */
  long slots = k * n;
  uint16_t *low = calloc(slots * BITS, 2), *high = calloc(slots, 2), *toggle = calloc(slots * k, 2);
  for (long v = 0; v < n; v++) {
    uint16_t r[64];
    for (int j = 0; j < k; j++) r[j] = random();
    for (long slot = v; slot < slots; slot += n) {
      uint16_t y = random();
      for (int j = 0; j < k; j++) {
        uint16_t z = toggle[j * slots + slot] = times(y, r[j]);
        for (int b = 0; b < BITS && j < LANE_LABELS; b++) low[slot * BITS + b] |= (z >> b & 1) << j;
      }
    }
  }

  Sliced *before = aligned_alloc(64, n * sizeof *before), *now = aligned_alloc(64, n * sizeof *now), total = {0};
  clock_t start = clock();
  for (long block = 0; block < 1L << (k - LANE_LABELS); block++) {
    if (block) /* Gray code: one high label changes */
      for (long slot = 0, j = LANE_LABELS + __builtin_ctzl(block); slot < slots; slot++) high[slot] ^= toggle[j * slots + slot];
    for (int position = 0; position < k; position++) {
      for (long v = 0; v < n; v++) {
        Sliced sum = {0};
        if (position == 0) sum.bit[0] = affine[LANES];
        else
          for (long e = first[v]; e < first[v + 1]; e++)
#pragma GCC unroll 16
            for (int b = 0; b < BITS; b++) sum.bit[b] ^= before[neighbour[e]].bit[b];
        multiply(&now[v], &sum, &low[(position * n + v) * BITS], high[position * n + v]);
      }
      Sliced *swap = before;
      before = now, now = swap;
    }
    for (long v = 0; v < n; v++)
      for (int b = 0; b < BITS; b++) total.bit[b] ^= before[v].bit[b];
  }
  unsigned value = 0;
  for (int b = 0; b < BITS; b++)
    for (int word = 0; word < LANES / 64; word++) value ^= __builtin_parityl(total.bit[b][word]) << b;
  double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
  printf("%s seconds %.3f arc-steps/s %.3g\n", value ? "yes" : "no", seconds, 2.0 * m * (k - 1) * (1L << k) / seconds);
}
