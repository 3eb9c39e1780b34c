/* The textbook's KMP loop with a count of comparisons, reading its file a block at a time. */
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv) {
    static char block[1 << 16];
    const char *t = argv[2];
    int m = strlen(t), next[256] = {-1}, j = 0;
    for (int at = 0, k = -1; at < m - 1;)
        if (k == -1 || t[at] == t[k]) next[++at] = ++k;
        else k = next[k];

    FILE *file = fopen(argv[1], "rb");
    unsigned long long comparisons = 0;
    for (size_t n; j < m && (n = fread(block, 1, sizeof block, file)) > 0;)
        for (size_t i = 0; i < n && j < m;)
            if (j == -1 || (++comparisons, block[i] == t[j])) { ++i; ++j; }
            else j = next[j];
    printf("%llu\n", comparisons);
    return argc != 3;
}
