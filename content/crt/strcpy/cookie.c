#include <stdio.h>
#include <string.h>

static void label(const char *city)
{
    char text[8];

    strcpy(text, city);
    fprintf(stderr, "copied %s\n", text);
}

int main(void)
{
    label("Oslo");
    label("Reykjavik, IS");
}
