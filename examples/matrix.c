/*
 * Adds up a matrix by rows or by columns. Each row fills one page, so the order decides how often the page changes.
 *
 *   cc -O1 -static -o matrix matrix.c
 *   valgrind --tool=lackey --trace-mem=yes --log-file=rows.lackey ./matrix rows
 *   valgrind --tool=lackey --trace-mem=yes --log-file=columns.lackey ./matrix columns
 */
enum { ROWS = 64, COLUMNS = 512 };

static _Alignas(4096) volatile long long matrix[ROWS][COLUMNS];

int main(int argc, char **argv) {
  long long sum = 0;
  if (argc > 1 && argv[1][0] == 'c') {
    for (int column = 0; column < COLUMNS; column++)
      for (int row = 0; row < ROWS; row++) sum += matrix[row][column];
  } else {
    for (int row = 0; row < ROWS; row++)
      for (int column = 0; column < COLUMNS; column++) sum += matrix[row][column];
  }
  return sum != 0;
}
