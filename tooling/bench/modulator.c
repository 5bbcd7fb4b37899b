// The bare recursion of a fifth-order continuous-time modulator with a full pulse: x <- Phi x + Gamma v + w.
// Usage: modulator CLOCKS FILE OMEGA AMPLITUDE A0..A4 C0..C4, for the loop filter C(s) / (s^5 + A(s)) in clocks.
// It prints the seconds that the recursion took, and writes the bits to FILE as doubles.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// The filter's states, then the DAC's level, and the input's sine and cosine.
enum { ORDER = 5, LEVEL = ORDER, SINE, COSINE, SIZE };

static void exponential(double m[SIZE][SIZE], double sum[SIZE][SIZE]) {
  double term[SIZE][SIZE] = {{0}};
  for (int i = 0; i < SIZE; i++) term[i][i] = 1;
  memcpy(sum, term, sizeof term);
  for (int power = 1; power < 30; power++) {
    double next[SIZE][SIZE] = {{0}};
    for (int i = 0; i < SIZE; i++)
      for (int j = 0; j < SIZE; j++) {
        for (int k = 0; k < SIZE; k++) next[i][j] += term[i][k] * m[k][j] / power;
        sum[i][j] += next[i][j];
      }
    memcpy(term, next, sizeof term);
  }
}

int main(int count, char **words) {
  if (count != 5 + 2 * ORDER) return 1;
  long clocks = atol(words[1]);
  double m[SIZE][SIZE] = {{0}}, e[SIZE][SIZE], c[ORDER], x[ORDER] = {0};
  for (int i = 0; i < ORDER; i++) {
    if (i > 0) m[i - 1][i] = 1;
    m[ORDER - 1][i] = -atof(words[5 + i]);
    c[i] = atof(words[5 + ORDER + i]);
  }
  m[ORDER - 1][LEVEL] = -1;
  m[ORDER - 1][SINE] = 1;
  m[SINE][COSINE] = atof(words[3]);
  m[COSINE][SINE] = -atof(words[3]);
  exponential(m, e);

  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  double *bits = malloc(clocks * sizeof *bits), sine = 0, cosine = atof(words[4]);
  for (long n = 0; n < clocks; n++) {
    double y = 0, next[ORDER];
    for (int i = 0; i < ORDER; i++) y += c[i] * x[i];
    double v = bits[n] = y >= 0 ? 1 : -1;
    for (int i = 0; i < ORDER; i++) {
      double sum = e[i][SINE] * sine + e[i][COSINE] * cosine;
      for (int j = 0; j < ORDER; j++) sum += e[i][j] * x[j];
      next[i] = sum + e[i][LEVEL] * v;
    }
    memcpy(x, next, sizeof x);
    double turned = e[SINE][SINE] * sine + e[SINE][COSINE] * cosine;
    cosine = e[COSINE][SINE] * sine + e[COSINE][COSINE] * cosine;
    sine = turned;
  }
  clock_gettime(CLOCK_MONOTONIC, &end);
  printf("%g\n", end.tv_sec - start.tv_sec + 1e-9 * (end.tv_nsec - start.tv_nsec));
  FILE *file = fopen(words[2], "wb");
  return !file || fwrite(bits, sizeof *bits, clocks, file) != (size_t)clocks || fclose(file);
}
