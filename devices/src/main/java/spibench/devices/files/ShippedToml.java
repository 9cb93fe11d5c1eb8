package spibench.devices.files;

import java.util.ArrayList;
import java.util.List;

/**
 * Parses the part of TOML that the program's own files use, since loading the full parser takes a third of a probe's
 * time. A test compares the two on every such file. There are no escapes, dotted keys, floats or dates.
 */
final class ShippedToml {
    private final String text;
    private final String name;
    private int at;
    private int line = 1;

    private ShippedToml(String text, String name) {
        this.text = text;
        this.name = name;
    }

    static TomlKeys parse(String text, String name) {
        return new ShippedToml(text, name).file();
    }

    private TomlKeys file() {
        TomlKeys top = new TomlKeys(1);
        TomlKeys table = top;
        while (skipBlanks()) {
            if (take("[[")) {
                table = header(top, "]]");
            } else if (take("[")) {
                table = header(top, "]");
            } else {
                pair(table);
            }
        }
        return top;
    }

    private TomlKeys header(TomlKeys top, String end) {
        TomlKeys parent = top;
        String key = key();
        while (take(".")) {
            Object child = parent.get(key);
            if (!((child instanceof List<?> tables ? tables.get(tables.size() - 1) : child)
                    instanceof TomlKeys inner)) {
                throw unsupported();
            }
            parent = inner;
            key = key();
        }
        TomlKeys table = new TomlKeys(line);
        if (parent.get(key) instanceof List<?> earlier) {
            List<Object> tables = new ArrayList<>(earlier);
            tables.add(table);
            parent.put(key, tables, parent.lineOf(key));
        } else {
            parent.put(key, end.length() == 1 ? table : List.of(table), line);
        }
        require(end);
        return table;
    }

    private void pair(TomlKeys table) {
        String key = key();
        int keyLine = line;
        require("=");
        table.put(key, value(), keyLine);
    }

    private Object value() {
        if (take("[")) {
            List<Object> items = new ArrayList<>();
            while (!take("]")) {
                items.add(value());
                take(",");
            }
            return items;
        }
        if (take("{")) {
            TomlKeys table = new TomlKeys(line);
            while (!take("}")) {
                pair(table);
                take(",");
            }
            return table;
        }
        if (take("\"")) {
            return quoted();
        }
        String word = word();
        if (word.equals("true") || word.equals("false")) {
            return Boolean.valueOf(word);
        }
        return Long.decode(word.replace("_", ""));
    }

    private String key() {
        return take("\"") ? quoted() : word();
    }

    private String quoted() {
        String inside = text.substring(at, text.indexOf('"', at));
        if (inside.indexOf('\\') >= 0) {
            throw unsupported();
        }
        at += inside.length() + 1;
        return inside;
    }

    private String word() {
        int start = at;
        while (at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "_-".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        if (at == start) {
            throw unsupported();
        }
        return text.substring(start, at);
    }

    private void require(String mark) {
        if (!take(mark)) {
            throw unsupported();
        }
    }

    private boolean take(String mark) {
        boolean found = skipBlanks() && text.startsWith(mark, at);
        at += found ? mark.length() : 0;
        return found;
    }

    /** Passes spaces, line ends and comments. False at the end of the text. */
    private boolean skipBlanks() {
        for (boolean inComment = false; at < text.length(); at++) {
            char c = text.charAt(at);
            inComment = c == '#' || (inComment && c != '\n');
            if (!inComment && c > ' ') {
                return true;
            }
            line += c == '\n' ? 1 : 0;
        }
        return false;
    }

    private IllegalStateException unsupported() {
        return new IllegalStateException(name + ":" + line + " needs the full TOML parser");
    }
}
