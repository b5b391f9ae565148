#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int by_text(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

int main(void)
{
    char text[] = "one edit then one run then another edit";
    char *words[16];
    size_t count = 0;
    for (char *word = strtok(text, " "); word; word = strtok(NULL, " ")) {
        word[0] = (char)toupper((unsigned char)word[0]);
        words[count++] = word;
    }
    qsort(words, count, sizeof *words, by_text);
    for (size_t i = 0; i < count; i++)
        printf("%zu %s\n", i + EDIT, words[i]);
    return 0;
}
