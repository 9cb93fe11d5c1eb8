/* Reads glyphs from @MAP@. Written by spibench; you may use and change it freely.
 *
 * It is C99, uses no heap and no library, and keeps no state between calls.
 *
 *     static int read_chip(void *context, uint32_t address, uint8_t *bytes, size_t count) {
 *         ... lower CS#, send 03h and three address bytes, receive count bytes, raise CS# ...
 *         return 0;
 *     }
 *
 *     const font_chip chip = {read_chip, NULL};
 *     const char *text = "Hello";
 *     font_glyph glyph;
 *     font_result result;
 *     while ((result = font_next(&chip, FONT_DEFAULT, &text, &glyph)) != FONT_END) {
 *         if (result != FONT_OK) continue;
 *         for (unsigned y = 0; y < glyph.height; y++)
 *             for (unsigned x = 0; x < glyph.width; x++)
 *                 set_pixel(left + x, top + y, font_dot(&glyph, x, y));
 *         left += glyph.advance;
 *     }
 */
#ifndef FONT_DRIVER_H
#define FONT_DRIVER_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The level of a fully inked dot. A blank one is 0, and only gray fonts have the levels between. */
#define FONT_INK 15

#define FONT_LARGEST_RECORD @LARGEST_RECORD@

/* A character comes from the first of the fonts named here that covers it. */
typedef enum {
@IDS@
} font_id;

typedef enum {
    FONT_OK,
    FONT_MISSING,     /* The font lacks the character, or its record is blank, erased or damaged. */
    FONT_READ_FAILED, /* The read function did not return 0. */
    FONT_BAD_TEXT,    /* The text is not valid UTF-8 here. */
    FONT_END          /* The text has ended. */
} font_result;

/* The read function copies count bytes from a chip address, and returns 0 on success. */
typedef struct {
    int (*read)(void *context, uint32_t address, uint8_t *bytes, size_t count);
    void *context;
} font_chip;

/* After any result but FONT_OK, the width, the height and the advance are 0. */
typedef struct {
    uint32_t address;                    /* The chip address of the record. */
    uint16_t width;                      /* In dots. */
    uint16_t height;                     /* In dots. */
    uint16_t advance;                    /* The dots from this glyph's left edge to the next one's. */
    font_id id;                          /* The font that it came from. */
    uint8_t record[FONT_LARGEST_RECORD]; /* The bytes as they are stored. */
} font_glyph;

/* Gets the glyph of a Unicode code point. */
font_result font_get(const font_chip *chip, font_id id, uint32_t code_point, font_glyph *glyph);

/* Gets the glyph of the first character of a UTF-8 text. It moves the text on, unless the result is FONT_END. */
font_result font_next(const font_chip *chip, font_id id, const char **text, font_glyph *glyph);

//if gb
/* Gets the glyph of an ASCII or GB code, such as 0xB0A1. Firmware that uses only this needs no Unicode table. */
font_result font_get_gb(const font_chip *chip, font_id id, uint32_t code, font_glyph *glyph);

//end
/* Gets a record by its slot, whatever it holds. Icons and the pieces of barcodes are found this way. */
font_result font_get_slot(const font_chip *chip, font_id id, uint32_t slot, font_glyph *glyph);

/* The level of a dot, from 0 to FONT_INK. x and y count from the top left. It is 0 outside the glyph. */
uint8_t font_dot(const font_glyph *glyph, unsigned x, unsigned y);

#ifdef __cplusplus
}
#endif

#endif
