/* Reads glyphs from @MAP@. Written by spibench; you may use and change it freely. */
#include "@NAME@.h"

#define NONE UINT32_C(0xFFFFFFFF)
#define LAST 0xFF

/* The keys from first to first + more, whose values count up from value. */
struct run {
    uint32_t first;
    uint16_t more;
    uint16_t value;
};

/* The keys from 32 * number. Each one whose bit is set has a value, in order from the index start. */
struct group {
    uint32_t bits;
    uint16_t number;
    uint16_t start;
};

/* Turns keys into values. Runs and groups are sorted. */
struct table {
    const struct run *runs;
    const struct group *groups;
    const uint16_t *values;
    uint16_t run_count;
    uint16_t group_count;
};

enum layout { LAYOUT_ROWS, LAYOUT_COLUMNS, LAYOUT_GRAY, LAYOUT_PACKED, LAYOUT_TRANSPOSED, LAYOUT_GRAY_TIGHT };

/* Which glyphs may have no ink, beside spaces. */
enum blanks { NO_BLANKS, ALL_BUT_DIGITS, ALL_BLANKS };

/* What a special character may look like. */
enum special { MAY_BE_BLANK, MAY_BE_SOLID };

struct descriptor {
    uint32_t address;
    uint32_t slots;
    const struct table *by_character; /* code point to slot */
    const struct table *by_gb;        /* GB number to slot */
    uint16_t record_size;
    uint16_t width;
    uint16_t height;
    uint16_t spacing;
    uint8_t layout;
    uint8_t prefix; /* 2 if the record starts with the glyph's width */
    uint8_t blanks;
};

/* What is known of a character. Each part may be NONE. */
struct character {
    uint32_t code_point;
    uint32_t gb_number;
    uint32_t slot; /* in the Chinese fonts, if a table in the chip gave it */
    uint32_t special;
};

@DATA@

static uint32_t find(const struct table *table, uint32_t key)
{
    uint32_t low = 0, high = table->run_count;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        const struct run *run = &table->runs[middle];
        if (key < run->first) high = middle;
        else if (key - run->first > run->more) low = middle + 1;
        else return run->value + (key - run->first);
    }
    for (low = 0, high = table->group_count; low < high;) {
        uint32_t middle = (low + high) / 2;
        const struct group *group = &table->groups[middle];
        if (key / 32 < group->number) high = middle;
        else if (key / 32 > group->number) low = middle + 1;
        else {
            uint32_t bit = UINT32_C(1) << (key % 32), below, index = group->start;
            if (!(group->bits & bit)) return NONE;
            for (below = group->bits & (bit - 1); below; below &= below - 1) index++;
            return table->values[index];
        }
    }
    return NONE;
}

uint8_t font_dot(const font_glyph *glyph, unsigned x, unsigned y)
{
    const struct descriptor *font;
    const uint8_t *cell;
    if (x >= glyph->width || y >= glyph->height) return 0;
    font = &descriptors[glyph->id];
    if (x >= font->width) return 0;
    cell = glyph->record + font->prefix;
    switch (font->layout) {
//if rows
    case LAYOUT_ROWS:
        return (cell[y * ((font->width + 7u) / 8) + x / 8] >> (7 - x % 8) & 1) ? FONT_INK : 0;
//end
//if columns
    case LAYOUT_COLUMNS:
        return (cell[y / 8 * font->width + x] >> y % 8 & 1) ? FONT_INK : 0;
//end
//if gray
    case LAYOUT_GRAY:
        return (uint8_t)(cell[y * 4 * ((font->width + 7u) / 8) + x / 2] >> (x % 2 ? 0 : 4) & 15);
//end
//if packed
    case LAYOUT_PACKED:
        x += y % 2 == 0 ? 0u : x < 8 ? 16u : 4u;
        return (cell[y / 2 * 3 + x / 8] >> (7 - x % 8) & 1) ? FONT_INK : 0;
//end
//if transposed
    case LAYOUT_TRANSPOSED:
        return (cell[x * ((font->height + 7u) / 8) + y / 8] >> (7 - y % 8) & 1) ? FONT_INK : 0;
//end
//if gray-tight
    case LAYOUT_GRAY_TIGHT:
        return (uint8_t)(cell[y * ((font->width + 1u) / 2) + x / 2] >> (x % 2 ? 0 : 4) & 15);
//end
    default:
        return 0;
    }
}

static font_result fail(font_glyph *glyph, font_result result)
{
    glyph->width = glyph->height = glyph->advance = 0;
    return result;
}

static int is_blank(const font_glyph *glyph)
{
    unsigned x, y;
    for (y = 0; y < glyph->height; y++)
        for (x = 0; x < glyph->width; x++)
            if (font_dot(glyph, x, y)) return 0;
    return 1;
}

static int is_erased(const font_glyph *glyph)
{
    unsigned i;
    for (i = 0; i < descriptors[glyph->id].record_size; i++)
        if (glyph->record[i] != 0xFF) return 0;
    return 1;
}

static unsigned stored_width(const font_glyph *glyph)
{
    const uint8_t *record = glyph->record;
    return descriptors[glyph->id].prefix ? (unsigned)record[0] << 8 | record[1] : descriptors[glyph->id].width;
}

font_result font_get_slot(const font_chip *chip, font_id id, uint32_t slot, font_glyph *glyph)
{
    const struct descriptor *font;
    unsigned width;
    if ((unsigned)id > FONT_DEFAULT) return fail(glyph, FONT_MISSING);
    glyph->id = (font_id)choices[id][1][0];
    font = &descriptors[glyph->id];
    if (slot >= font->slots) return fail(glyph, FONT_MISSING);
    glyph->address = font->address + slot * font->record_size;
    if (chip->read(chip->context, glyph->address, glyph->record, font->record_size)) return fail(glyph, FONT_READ_FAILED);
    glyph->width = font->width;
    glyph->height = font->height;
    /* A wide letter's advance may pass its cell a little. A width of 0 is believed only of a blank record. */
    width = stored_width(glyph);
    if (width == 0 ? is_blank(glyph) : width <= 2u * font->width) glyph->width = (uint16_t)width;
    glyph->advance = (uint16_t)(glyph->width + font->spacing);
    return FONT_OK;
}

static int is_glyph(const font_glyph *glyph, const struct character *character)
{
    const struct descriptor *font = &descriptors[glyph->id];
    if (is_erased(glyph) && character->special != MAY_BE_SOLID) return 0;
    if (stored_width(glyph) > 2u * font->width) return 0;
    if (font->blanks == ALL_BLANKS || character->special == MAY_BE_BLANK) return 1;
    if (font->blanks == ALL_BUT_DIGITS && character->code_point - 0x30 > 9) return 1;
    return !is_blank(glyph);
}

static font_result fetch(const font_chip *chip, font_id id, const struct character *character, font_glyph *glyph)
{
    const uint8_t *next;
    if ((unsigned)id > FONT_DEFAULT) return fail(glyph, FONT_MISSING);
    for (next = choices[id][character->code_point >= 0x80]; *next != LAST; next++) {
        const struct descriptor *font = &descriptors[*next];
        uint32_t slot = font->by_character ? find(font->by_character, character->code_point) : NONE;
        if (slot == NONE && font->by_gb)
            slot = character->slot != NONE ? character->slot : find(font->by_gb, character->gb_number);
        if (slot < font->slots) {
            font_result result = font_get_slot(chip, (font_id)*next, slot, glyph);
            return result != FONT_OK || is_glyph(glyph, character) ? result : fail(glyph, FONT_MISSING);
        }
    }
    return fail(glyph, FONT_MISSING);
}

//if gb
/* Numbers the two-byte codes from 8140, then the four-byte codes of U+3400-4DB5. */
static uint32_t gb_number(uint32_t code)
{
    uint32_t first = code >> 24, second = code >> 16 & 0xFF, lead = code >> 8 & 0xFF, trail = code & 0xFF;
    if (lead < 0x81 || lead > 0xFE) return NONE;
    if (code <= 0xFFFF) {
        if (trail < 0x40 || trail == 0x7F || trail == 0xFF) return NONE;
        return (lead - 0x81) * 190 + trail - (trail < 0x7F ? 0x40u : 0x41u);
    }
    if (code < UINT32_C(0x8139EE39) || code > UINT32_C(0x82358738) || second - 0x30 > 9 || trail - 0x30 > 9) return NONE;
    return (((first - 0x81) * 10 + second - 0x30) * 126 + lead - 0x81) * 10 + trail - 0x30 + (23940 - 12439);
}

font_result font_get_gb(const font_chip *chip, font_id id, uint32_t code, font_glyph *glyph)
{
    struct character character;
    character.code_point = code < 0x80 ? code : NONE;
    character.gb_number = gb_number(code);
    character.slot = NONE;
    character.special = code < 0x80 ? find(&special, code) : find(&special_gb, character.gb_number);
    return fetch(chip, id, &character, glyph);
}

//end
//if ranges-in-chip
/* Gets the value that the chip's Unicode table has for a character, or 0. */
static int read_code_table(const font_chip *chip, uint32_t code_point, uint32_t *value)
{
    uint8_t bytes[2] = {0, 0};
    uint32_t entry = find(&entries, code_point);
    if (entry != NONE && chip->read(chip->context, CODE_TABLE + 2 * entry, bytes, 2)) return -1;
    *value = (uint32_t)bytes[HIGH_BYTE] << 8 | bytes[1 - HIGH_BYTE];
    return 0;
}

//end
//if pairs-in-chip
/* Gets the value that the chip's sorted pairs have for a character, or 0. Pairs of zeros may end them. */
static int read_code_table(const font_chip *chip, uint32_t code_point, uint32_t *value)
{
    uint32_t low = 0, high = PAIRS;
    *value = 0;
    while (low < high) {
        uint8_t bytes[4];
        uint32_t middle = (low + high) / 2, key;
        if (chip->read(chip->context, CODE_TABLE + 4 * middle, bytes, 4)) return -1;
        key = (uint32_t)bytes[1] << 8 | bytes[0];
        if (key == code_point) {
            *value = (uint32_t)bytes[3] << 8 | bytes[2];
            break;
        }
        if (key == 0 || key > code_point) high = middle;
        else low = middle + 1;
    }
    return 0;
}

//end
font_result font_get(const font_chip *chip, font_id id, uint32_t code_point, font_glyph *glyph)
{
    struct character character;
    character.code_point = code_point;
    character.gb_number = character.slot = NONE;
    character.special = find(&special, code_point);
//if gb
    character.gb_number = find(&gb_numbers, code_point);
//end
//if ranges-in-chip pairs-in-chip
    if (code_point >= 0x80) {
        uint32_t value;
        if (read_code_table(chip, code_point, &value)) return fail(glyph, FONT_READ_FAILED);
//end
//if codes-in-chip
        if (value > 0x80FF && value != 0xFFFF) character.gb_number = gb_number(value);
    }
//end
//if slots-in-chip
        if (value != 0 && value != 0xFFFF) character.slot = value;
    }
//end
    return fetch(chip, id, &character, glyph);
}

font_result font_next(const font_chip *chip, font_id id, const char **text, font_glyph *glyph)
{
    uint32_t code_point = (uint8_t)**text, lowest;
    unsigned more;
    if (code_point == 0) return fail(glyph, FONT_END);
    ++*text;
    if (code_point < 0x80) return font_get(chip, id, code_point, glyph);
    if (code_point < 0xC2 || code_point > 0xF4) return fail(glyph, FONT_BAD_TEXT);
    more = code_point < 0xE0 ? 1 : code_point < 0xF0 ? 2 : 3;
    lowest = more == 1 ? 0x80 : more == 2 ? 0x800 : UINT32_C(0x10000);
    for (code_point &= 0x3Fu >> more; more > 0; more--, ++*text) {
        if (((uint8_t)**text & 0xC0) != 0x80) return fail(glyph, FONT_BAD_TEXT);
        code_point = code_point << 6 | ((uint8_t)**text & 0x3Fu);
    }
    if (code_point < lowest || code_point > UINT32_C(0x10FFFF) || (code_point >= 0xD800 && code_point <= 0xDFFF))
        return fail(glyph, FONT_BAD_TEXT);
    return font_get(chip, id, code_point, glyph);
}
