/* Usage: harness IMAGE REQUESTS. Prints a line for each glyph: its result, and its address, size and a hash of its dots. */
#include <stdio.h>
#include <stdlib.h>
#include "font.h"

static uint8_t *image;
static size_t image_size;

static int read_image(void *context, uint32_t address, uint8_t *bytes, size_t count)
{
    if (context != &image || address + count > image_size) return 1;
    while (count--) *bytes++ = image[address++];
    return 0;
}

static font_result print(font_result result, const font_glyph *glyph)
{
    uint32_t hash = 0;
    for (unsigned y = 0; y <= glyph->height; y++)
        for (unsigned x = 0; x <= glyph->width; x++) hash = 31 * hash + font_dot(glyph, x, y);
    if (result == FONT_OK) printf("%u %u %u %u %d\n", glyph->address, glyph->width, glyph->height, glyph->advance, (int)hash);
    else printf("result %d, %u wide\n", result, glyph->advance);
    return result;
}

int main(int count, char **arguments)
{
    const font_chip chip = {read_image, &image};
    font_glyph glyph;
    FILE *file = count == 3 ? fopen(arguments[1], "rb") : NULL;
    char kind, text[16] = {0};
    unsigned id, value;
    if (!file || !(image = malloc(1 << 24))) return 1;
    image_size = fread(image, 1, 1 << 24, file);
    file = freopen(arguments[2], "r", file);
    while (fscanf(file, " %c %u %x", &kind, &id, &value) == 3) {
        if (kind == 'c') print(font_get(&chip, (font_id)id, value, &glyph), &glyph);
        if (kind == 's') print(font_get_slot(&chip, (font_id)id, value, &glyph), &glyph);
#ifdef GB
        if (kind == 'g') print(font_get_gb(&chip, (font_id)id, value, &glyph), &glyph);
#endif
        if (kind == 't') {
            const char *rest = text;
            for (int i = 0; i < 4; i++) text[i] = (char)(value >> (24 - 8 * i));
            while (print(font_next(&chip, (font_id)id, &rest, &glyph), &glyph) != FONT_END) continue;
        }
    }
    return fclose(file);
}
