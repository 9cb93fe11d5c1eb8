package spibench.devices.vfd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;

/** The 41 icons and colons of the 13-ST-84GINK.  */
public enum Icon {
    POWER(Group.LEFT, 0),
    SAT(Group.LEFT, 1),
    REC(Group.LEFT, 2),
    RADIO(Group.LEFT, 3),
    TER(Group.LEFT, 4),
    TV(Group.LEFT, 5),
    FILE(Group.LEFT, 6),
    /** The disc's inner ring. */
    S1(Group.DISC, 7),
    /** The play triangle. The disc's sectors follow; clockwise from the top they are S3, 5, 7, 9, 10, 8, 6, 4. */
    S2(Group.DISC, 8),
    S3(Group.DISC, 9),
    S4(Group.DISC, 10),
    S5(Group.DISC, 11),
    S6(Group.DISC, 12),
    S7(Group.DISC, 13),
    S8(Group.DISC, 14),
    S9(Group.DISC, 15),
    S10(Group.DISC, 16),
    FORMAT_1080P(Group.FORMATS, 17),
    FORMAT_1080I(Group.FORMATS, 18),
    FORMAT_720P(Group.FORMATS, 19),
    FORMAT_576(Group.FORMATS, 20),
    /** Only the letter after 576, as are its three kin. */
    FORMAT_576I(Group.FORMATS, 21),
    FORMAT_576P(Group.FORMATS, 22),
    FORMAT_480(Group.FORMATS, 23),
    FORMAT_480I(Group.FORMATS, 24),
    FORMAT_480P(Group.FORMATS, 25),
    TIME(Group.TOP, 1),
    SHIFT(Group.TOP, 2),
    CLOCK(Group.TOP, 3),
    HD(Group.TOP, 4),
    USB(Group.TOP, 5),
    PADLOCK(Group.TOP, 6),
    DOLBY(Group.TOP, 7),
    MUTE(Group.TOP, 8),
    TU1(Group.TOP, 9),
    TU2(Group.TOP, 10),
    MP3(Group.TOP, 11),
    REPEAT(Group.TOP, 12),
    COLON1(Group.COLONS, 6),
    COLON2(Group.COLONS, 8),
    COLON3(Group.COLONS, 10);

    /** The regions of the tube. */
    public enum Group {
        /** The words at the left end. */
        LEFT,
        /** The disc between those words and the first cell. */
        DISC,
        /** The video formats at the right end. */
        FORMATS,
        /** One icon above each cell. */
        TOP,
        /** The colons after cells 6, 8 and 10. */
        COLONS;

        public List<Icon> icons() {
            return Stream.of(Icon.values()).filter(icon -> icon.group == this).toList();
        }

        /** Whether its icons are outputs D0 to D25 of grid 1G. */
        boolean isOnFirstGrid() {
            return this != TOP && this != COLONS;
        }
    }

    private final Group group;
    private final int position;

    Icon(Group group, int position) {
        this.group = group;
        this.position = position;
    }

    /**
     * The icons that a name stands for, in any letter case: one {@link #id}, a group's name, or {@code all}.
     *
     * @throws InputException for any other name
     */
    public static List<Icon> named(String name) {
        Map<String, List<Icon>> choices = new LinkedHashMap<>();
        Stream.of(values()).forEach(icon -> choices.put(icon.id(), List.of(icon)));
        Stream.of(Group.values()).forEach(group -> choices.put(Names.of(group), group.icons()));
        choices.put("all", List.of(values()));
        List<Icon> icons = choices.get(name.strip().toLowerCase(Locale.ROOT));
        if (icons == null) {
            throw new InputException(Message.of(
                    "Unknown icon '{name}'. Choose from: {choices}.", name, String.join(", ", choices.keySet())));
        }
        return icons;
    }

    /** Its name for users, such as {@code rec}, {@code 1080p} or {@code colon1}. */
    public String id() {
        return Names.of(this).replace("format-", "");
    }

    public Group group() {
        return group;
    }

    public Phosphor colour() {
        return this == POWER || this == REC || this == CLOCK ? Phosphor.RED : Phosphor.GREEN;
    }

    /** On grid 1G, its output. Otherwise the cell, from 1, that it stands above or after. */
    int position() {
        return position;
    }
}
